import type { BatchEntry, QueueRow } from '../../shared/api/review.ts';
import type { LineFilter } from '../../shared/api/script.ts';
import type { Flag } from '../../shared/audio/checks/flags.ts';
import type { Status } from '../../shared/script/status.ts';
import { sql, type Db } from '../project/database.ts';
import { conditionOf } from '../script/filter.ts';
import { rowOf, selectLines } from '../script/list-lines.ts';

const AMONG_IDS = 's.n IN (SELECT n FROM lines WHERE id IN (SELECT value FROM json_each(?)))';

/**
 * The first line of each recording among those that meet `where`. A line whose words have changed
 * has another share key, and so is heard apart from those that its take still fits.
 */
function recordings(where: string): string {
  return `SELECT n, take, status, min(position) AS position FROM line_states AS s
    WHERE ${where} AND take IS NOT NULL AND status NOT IN ('skipped', 'unvoiceable')
    GROUP BY take, share_key`;
}

/** The IDs of the lines to hear, in reading order. */
export function queueOf(db: Db, filter: LineFilter): string[] {
  const { where, values } = conditionOf(db, filter);
  // The LIMIT makes SQLite sort first, and `lines` is then read in the order of its pages.
  const query = `SELECT (SELECT id FROM lines WHERE lines.n = heard.n) AS id
    FROM (SELECT n FROM (${recordings(where)}) ORDER BY position LIMIT -1) AS heard`;
  return sql<{ id: string }>(db, query)
    .all(...values)
    .map(({ id }) => id);
}

export function queueRows(db: Db, ids: string[]): QueueRow[] {
  const flagsOf = sql<{ flags: string }>(db, 'SELECT flags FROM take_states WHERE id = ?');
  return selectLines(db, AMONG_IDS, [JSON.stringify(ids)]).map((line) => ({
    ...rowOf(line),
    flags: JSON.parse(flagsOf.get(line.take)?.flags ?? '[]') as Flag[],
  }));
}

/** The recordings of those of these lines that still meet the filter. */
export function batchOf(db: Db, filter: LineFilter, ids: string[]): BatchEntry[] {
  const { where, values } = conditionOf(db, filter);
  return sql<{ line: string; take: string; status: Status; flags: string }>(
    db,
    `SELECT lines.id AS line, take, status, flags FROM (${recordings(`${where} AND ${AMONG_IDS}`)})
     JOIN lines USING (n) JOIN take_states ON take_states.id = take ORDER BY position`,
  )
    .all(...values, JSON.stringify(ids))
    .map(({ line, take, status, flags }) => ({
      line,
      take,
      approved: status === 'approved',
      passed: flags === '[]' && status !== 'changed',
    }));
}

/** The lines that use the takes of the latest decision, which is how an undo finds its place. */
export function lastDecided(db: Db): { stamp: number; lines: string[] } {
  const latest = sql<{ stamp: number | null }>(db, 'SELECT max(stamp) AS stamp FROM decisions');
  const stamp = latest.get()?.stamp ?? 0;
  const lines = sql<{ id: string }>(
    db,
    `WITH decided AS (
       SELECT line, share_key FROM take_states
       WHERE id IN (SELECT subject FROM decisions WHERE stamp = ? AND +kind = 'take'))
     SELECT id FROM line_states JOIN lines USING (n)
     WHERE n IN (SELECT n FROM lines WHERE id IN (SELECT line FROM decided)
       UNION SELECT n FROM line_states WHERE share_key IN (SELECT share_key FROM decided))
     ORDER BY position`,
  ).all(stamp);
  return { stamp, lines: lines.map(({ id }) => id) };
}
