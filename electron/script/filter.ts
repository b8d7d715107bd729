import type { LineFilter } from '../../shared/api/script.ts';
import { sql, type Db } from '../project/database.ts';
import { searchLines } from './search.ts';

function scenesUnder(db: Db, branch: string[]): string[] {
  return sql<{ id: string; path: string }>(db, 'SELECT id, path FROM scenes')
    .all()
    .filter(({ path }) => {
      const labels = JSON.parse(path) as string[];
      return branch.every((label, depth) => labels[depth] === label);
    })
    .map(({ id }) => id);
}

/** A condition on `line_states AS s`, with the values for its parameters. */
export function conditionOf(db: Db, filter: LineFilter): { where: string; values: unknown[] } {
  const conditions = ['TRUE'];
  const values: unknown[] = [];
  const among = (column: string, allowed: unknown[]): void => {
    conditions.push(`${column} IN (SELECT value FROM json_each(?))`);
    values.push(JSON.stringify(allowed));
  };
  if (filter.search?.trim()) among('s.n', searchLines(db, filter.search));
  else if (!filter.everything && !filter.statuses) conditions.push('NOT s.hidden');
  if (filter.branch?.length) among('s.scene', scenesUnder(db, filter.branch));
  if (filter.statuses) among('s.status', filter.statuses);
  if (filter.speaker !== undefined) {
    conditions.push('s.speaker IS ?');
    values.push(filter.speaker);
  }
  return { where: conditions.join(' AND '), values };
}
