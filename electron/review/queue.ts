import type { BatchEntry, QueuePart, QueueRow } from '../../shared/api/review.ts';
import type { LineFilter } from '../../shared/api/script.ts';
import type { Flag } from '../../shared/audio/checks/flags.ts';
import type { Status } from '../../shared/script/status.ts';
import { sql, type Db } from '../project/database.ts';
import { conditionOf } from '../script/filter.ts';
import { lineById, rowOf, selectLines } from '../script/list-lines.ts';

const AMONG_IDS = 's.n IN (SELECT n FROM lines WHERE id IN (SELECT value FROM json_each(?)))';

/**
 * The first line of each recording among those that meet `where`, whose values it needs twice. A
 * line whose words have changed has another share key, and so is heard apart from those that its
 * take still fits. `+` leaves SQLite free to go in reading order and stop early.
 */
function recordings(where: string): string {
  const heard = `${where} AND +s.take IS NOT NULL AND s.status NOT IN ('skipped', 'unvoiceable')`;
  return `SELECT * FROM (SELECT * FROM line_states AS s WHERE ${heard}) AS line
    WHERE NOT EXISTS (
      SELECT 1 FROM line_states AS s INDEXED BY line_states_by_take
      WHERE s.take = line.take AND s.share_key IS line.share_key AND s.position < line.position
        AND ${heard})`;
}

/** The IDs of the lines to hear, in reading order: all, or up to `limit` that follow a line. */
export function queueOf(
  db: Db,
  filter: LineFilter,
  { after, limit = -1 }: QueuePart = {},
): string[] {
  const { where, values } = conditionOf(db, filter);
  const start = after === undefined ? 0 : (lineById(db, after)?.position ?? Infinity);
  return sql<{ id: string }>(
    db,
    `SELECT (SELECT id FROM lines WHERE lines.n = queued.n) AS id
     FROM (${recordings(where)} AND position > ? ORDER BY position LIMIT ?) AS queued`,
  )
    .all(...values, ...values, start, limit)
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
  const among = [...values, JSON.stringify(ids)];
  return sql<{ line: string; take: string; status: Status; flags: string }>(
    db,
    `SELECT lines.id AS line, take, status, flags FROM (${recordings(`${where} AND ${AMONG_IDS}`)})
     JOIN lines USING (n) JOIN take_states ON take_states.id = take ORDER BY position`,
  )
    .all(...among, ...among)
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
