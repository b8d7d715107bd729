import type { MergeReport } from '../../../shared/api/packs.ts';
import type { Status } from '../../../shared/script/status.ts';
import { insertDecision, refreshDecided } from '../../decisions/decide.ts';
import { refreshItemLines } from '../../items/item-lines.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { copyOf } from '../../project/copy.ts';
import { sql, type Db } from '../../project/database.ts';
import { putScript } from '../../script/put-script.ts';
import { refreshStates } from '../../states/refresh.ts';
import { insertTakeRow } from '../../takes/insert-take.ts';
import { countStrayTakes } from '../../takes/list-takes.ts';
import { noteExchange, ORIGINAL } from './exchanged.ts';
import type { Facts } from '../../project/facts.ts';
import { readFacts } from '../../project/read-facts.ts';
import { damagedPack, type Pack } from './read-pack.ts';

const EXAMPLES = 200;

/** The rows that are later than the stored ones. A tie is broken the same way in every copy. */
function later<Table extends 'scenes' | 'lines'>(
  db: Db,
  table: Table,
  rows: Facts[Table],
): Facts[Table] {
  const stored = new Map(
    readFacts(
      db,
      table,
      rows.map(({ id }) => id),
    ).map((row) => [row.id, row]),
  );
  return rows.filter((row) => {
    const own = stored.get(row.id);
    if (!own) return true;
    return own.stamp === row.stamp
      ? JSON.stringify(row) > JSON.stringify(own)
      : row.stamp > own.stamp;
  }) as Facts[Table];
}

function newTakes(db: Db, { file, facts }: Pack): Facts['takes'] {
  const stored = readFacts(
    db,
    'takes',
    facts.takes.map(({ id }) => id),
  );
  const hashes = new Map(stored.map(({ id, hash }) => [id, hash]));
  if (facts.takes.some(({ id, hash }) => (hashes.get(id) ?? hash) !== hash)) {
    throw damagedPack(file, 'it has other audio for a take that this project already has');
  }
  return facts.takes.filter(({ id }) => !hashes.has(id));
}

function statuses(db: Db): { id: string; text: string; status: Status }[] {
  const query = 'SELECT id, text, status FROM line_states JOIN lines USING (n) ORDER BY position';
  return sql<{ id: string; text: string; status: Status }>(db, query).all();
}

/** Takes that were moved to a line may have been waiting for that line to arrive. */
function movedTakes(db: Db): string[] {
  const query = "SELECT DISTINCT subject FROM decisions WHERE kind = 'take' AND field = 'line'";
  return sql<{ subject: string }>(db, query)
    .all()
    .map(({ subject }) => subject);
}

/**
 * Adds a pack's facts to the project: a union of takes and decisions, and the later version of
 * each line. So neither order nor repetition matters. Call it inside a transaction.
 */
export function mergeFacts(db: Db, pack: Pack, job: JobContext): MergeReport {
  const { facts, label } = pack;
  const before = new Map(statuses(db).map(({ id, status }) => [id, status]));
  const straysBefore = countStrayTakes(db);
  const takes = newTakes(db, pack);
  const decisions = facts.decisions.filter((decision) => insertDecision(db, decision));
  const script = {
    scenes: later(db, 'scenes', facts.scenes),
    lines: later(db, 'lines', facts.lines),
  };
  const lines = putScript(db, script, job);
  for (const take of takes) insertTakeRow(db, take);
  refreshStates(db, { takes: [...takes.map(({ id }) => id), ...movedTakes(db)] });
  refreshDecided(db, decisions);
  if (script.lines.length > 0) refreshItemLines(db);

  if (label.kind !== 'return') {
    if (copyOf(db).opened !== null) noteExchange(db, ORIGINAL, facts, 'received');
  } else if (label.actor !== null) noteExchange(db, label.actor, facts, 'received');

  const changes = statuses(db).flatMap(({ status: to, ...line }) => {
    const from = before.get(line.id) ?? to;
    return from === to ? [] : [{ ...line, from, to }];
  });
  const verdicts = (kind: string): number =>
    decisions.filter(
      ({ field, value }) =>
        field === 'verdict' && (Object(value) as { kind?: string }).kind === kind,
    ).length;
  const [approvals, retakes] = [verdicts('approved'), verdicts('retake')];
  return {
    from: label.from,
    takes: Array.from(
      Map.groupBy(takes, ({ actor }) => actor),
      ([actor, own]) => ({ actor, takes: own.length }),
    ),
    approvals,
    retakes,
    otherDecisions: decisions.length - approvals - retakes,
    linesAdded: lines.added,
    linesChanged: lines.changed,
    linesGone: lines.gone,
    strayTakes: Math.max(0, countStrayTakes(db) - straysBefore),
    statusChanges: changes.length,
    examples: changes.slice(0, EXAMPLES),
  };
}
