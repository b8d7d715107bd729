import type { PackOptions } from '../../../shared/api/packs.ts';
import { standingOf } from '../../decisions/standing.ts';
import { sql, type Db } from '../../project/database.ts';
import { allLines, type StoredLine } from '../../script/list-lines.ts';
import { charactersOf } from '../casting.ts';
import { exchangedWith, ORIGINAL } from './exchanged.ts';
import type { Facts } from '../../project/facts.ts';
import { readFacts, withTheirLines } from '../../project/read-facts.ts';

/** Lines of surrounding dialogue on each side of an actor's line. */
const SURROUNDINGS = 3;

function idsWhere(db: Db, query: string, ...values: unknown[]): string[] {
  return sql<{ id: string }>(db, query)
    .all(...values)
    .map(({ id }) => id);
}

export function wholeProject(db: Db): Facts {
  return {
    scenes: readFacts(db, 'scenes'),
    lines: readFacts(db, 'lines'),
    takes: readFacts(db, 'takes'),
    decisions: readFacts(db, 'decisions'),
  };
}

/** What the original has not had from this copy. `opened` is the clock at its opening. */
export function returnOf(db: Db, opened: number, { everything }: PackOptions): Facts {
  const unknown = (kind: 'take' | 'decision'): string[] => {
    const known = exchangedWith(db, ORIGINAL, kind, everything ? 'received' : 'either');
    return idsWhere(db, `SELECT id FROM ${kind}s`).filter((id) => !known.has(id));
  };
  const imported = idsWhere(
    db,
    'SELECT lines.id FROM lines, project WHERE actor IS NULL AND stamp > ?',
    opened,
  );
  return {
    ...withTheirLines(db, imported, unknown('take')),
    decisions: readFacts(db, 'decisions', unknown('decision')),
  };
}

/** Sound is most of a pack's size, so it leaves out the takes that the actor already has. */
function takesFor(db: Db, actor: string, lines: StoredLine[], everything = false): string[] {
  const known = everything ? new Set() : exchangedWith(db, actor, 'take', 'either');
  const needed = ({ status }: StoredLine): boolean => status === 'retake' || status === 'changed';
  return [
    ...lines.flatMap((line) =>
      line.take && (needed(line) || !known.has(line.take)) ? [line.take] : [],
    ),
    ...charactersOf(db, actor).flatMap((name) => standingOf(db, 'character', name).reference ?? []),
    ...(everything ? idsWhere(db, 'SELECT id FROM takes WHERE actor = ?', actor) : []),
  ];
}

/** Every assignment has all the actor's lines and all verdicts, so none depends on an earlier one. */
export function assignmentOf(
  db: Db,
  actor: string,
  options: PackOptions,
): Facts & { ownLines: number } {
  const characters = new Set<string | null>(charactersOf(db, actor));
  const script = allLines(db);
  const own = script.flatMap((line, index) =>
    characters.has(line.speaker) && line.status !== 'unvoiceable' ? [{ line, index }] : [],
  );
  const around = (before: number, after: number): StoredLine[] =>
    own.flatMap(({ line, index }) =>
      script
        .slice(Math.max(0, index - before), index + after + 1)
        .filter(({ scene }) => scene === line.scene),
    );
  // Lines that they had before, so that they learn of those that have gone or been recast.
  const lineIds = [
    ...around(SURROUNDINGS, SURROUNDINGS).map(({ id }) => id),
    ...exchangedWith(db, actor, 'line', 'either'),
  ];
  const takeIds = takesFor(db, actor, around(options.cues ? 1 : 0, 0), options.everything);
  const facts = withTheirLines(db, lineIds, takeIds);

  const subjects: Record<string, Set<string> | undefined> = {
    line: new Set(facts.lines.map(({ id }) => id)),
    scene: new Set(facts.scenes.map(({ id }) => id)),
    take: new Set([
      ...takeIds,
      ...exchangedWith(db, actor, 'take', 'either'),
      ...idsWhere(db, 'SELECT id FROM takes WHERE actor = ?', actor),
    ]),
    // The lines that items make travel as lines.
    item: new Set(),
  };
  const decisions = readFacts(db, 'decisions').filter(
    ({ kind, subject }) => subjects[kind]?.has(subject) ?? true,
  );
  return {
    ...facts,
    decisions,
    ownLines: own.filter(({ line }) => line.status !== 'skipped').length,
  };
}
