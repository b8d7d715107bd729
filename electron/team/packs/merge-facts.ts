import type { MergeReport } from '../../../shared/api/packs.ts';
import type { Status } from '../../../shared/script/status.ts';
import { standingOf } from '../../decisions/standing.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { applyFacts } from '../../project/apply-facts.ts';
import { copyOf } from '../../project/copy.ts';
import { sql, type Db } from '../../project/database.ts';
import { countStrayTakes } from '../../takes/list-takes.ts';
import { noteExchange, ORIGINAL } from './exchanged.ts';
import { readFacts } from '../../project/read-facts.ts';
import { damagedPack, type Pack } from './read-pack.ts';

const EXAMPLES = 200;

function refuseForgedTakes(db: Db, { file, facts }: Pack): void {
  const stored = readFacts(
    db,
    'takes',
    facts.takes.map(({ id }) => id),
  );
  const hashes = new Map(stored.map(({ id, hash }) => [id, hash]));
  if (facts.takes.some(({ id, hash }) => (hashes.get(id) ?? hash) !== hash)) {
    throw damagedPack(file, 'it has other audio for a take that this project already has');
  }
}

function statuses(db: Db): { id: string; text: string; status: Status }[] {
  const query = 'SELECT id, text, status FROM line_states JOIN lines USING (n) ORDER BY position';
  return sql<{ id: string; text: string; status: Status }>(db, query).all();
}

/** Adds a pack's facts to the project. Call it inside a transaction. */
export function mergeFacts(db: Db, pack: Pack, job: JobContext): MergeReport {
  const { facts, label } = pack;
  const before = new Map(statuses(db).map(({ id, status }) => [id, status]));
  const straysBefore = countStrayTakes(db);
  refuseForgedTakes(db, pack);
  const { takes, decisions, lines } = applyFacts(db, facts, job);

  if (label.kind !== 'return') {
    if (copyOf(db).opened !== null) noteExchange(db, ORIGINAL, facts, 'received');
  } else if (label.actor !== null) noteExchange(db, label.actor, facts, 'received');

  const changes = statuses(db).flatMap(({ status: to, ...line }) => {
    const from = before.get(line.id) ?? to;
    return from === to ? [] : [{ ...line, from, to }];
  });
  // What stands counts, and not how often someone changed their mind.
  const judged = decisions.filter(({ field }) => field === 'verdict');
  const standing = Array.from(
    new Set(judged.map(({ subject }) => subject)),
    (take) => standingOf(db, 'take', take).verdict?.kind,
  );
  const verdicts = (kind: string): number => standing.filter((each) => each === kind).length;
  const [approvals, retakes] = [verdicts('approved'), verdicts('retake')];
  return {
    from: label.from,
    takes: Array.from(
      Map.groupBy(takes, ({ actor }) => actor),
      ([actor, own]) => ({ actor, takes: own.length }),
    ),
    approvals,
    retakes,
    otherDecisions: decisions.length - judged.length + standing.length - approvals - retakes,
    linesAdded: lines.added,
    linesChanged: lines.changed,
    linesGone: lines.gone,
    strayTakes: Math.max(0, countStrayTakes(db) - straysBefore),
    statusChanges: changes.length,
    examples: changes.slice(0, EXAMPLES),
  };
}
