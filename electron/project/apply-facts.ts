import { insertDecision, refreshDecided } from '../decisions/decide.ts';
import { refreshItemLines } from '../items/item-lines.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { putScript, renumber, type LineCounts } from '../script/put-script.ts';
import { refreshStates } from '../states/refresh.ts';
import { insertTakeRow } from '../takes/insert-take.ts';
import { hasTake } from '../takes/list-takes.ts';
import { sql, type Db } from './database.ts';
import type { Facts } from './facts.ts';
import { readFacts } from './read-facts.ts';

/** The rows that are later than the stored ones. A tie is broken the same way in every copy. */
function later<Table extends 'scenes' | 'lines'>(
  db: Db,
  table: Table,
  rows: Facts[Table],
): Facts[Table] {
  const ids = rows.map(({ id }) => id);
  const stored = new Map(readFacts(db, table, ids).map((row) => [row.id, row]));
  return rows.filter((row) => {
    const own = stored.get(row.id);
    if (!own) return true;
    return own.stamp === row.stamp
      ? JSON.stringify(row) > JSON.stringify(own)
      : row.stamp > own.stamp;
  }) as Facts[Table];
}

/** Takes that were moved to a line may have been waiting for that line to arrive. */
function movedTakes(db: Db): string[] {
  const query = "SELECT DISTINCT subject FROM decisions WHERE kind = 'take' AND field = 'line'";
  return sql<{ subject: string }>(db, query)
    .all()
    .map(({ subject }) => subject);
}

/**
 * Adds facts to the project: a union of takes and decisions, and the later version of each line.
 * So neither order nor repetition matters. Returns what was new. Call it inside a transaction.
 */
export function applyFacts(
  db: Db,
  facts: Facts,
  job: JobContext,
): Pick<Facts, 'takes' | 'decisions'> & { lines: LineCounts } {
  const takes = facts.takes.filter(({ id }) => !hasTake(db, id));
  const decisions = facts.decisions.filter((decision) => insertDecision(db, decision));
  const script = {
    scenes: later(db, 'scenes', facts.scenes),
    lines: later(db, 'lines', facts.lines),
  };
  const lines = putScript(db, script, job);
  if (script.scenes.length + script.lines.length > 0) renumber(db);
  for (const take of takes) insertTakeRow(db, take);
  refreshStates(db, { takes: [...takes.map(({ id }) => id), ...movedTakes(db)] });
  refreshDecided(db, decisions);
  if (script.lines.length > 0) refreshItemLines(db);
  return { takes, decisions, lines };
}
