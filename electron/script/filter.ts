import type { LineFilter } from '../../shared/api/script.ts';
import { sql, type Db } from '../project/database.ts';
import { charactersOf } from '../team/casting.ts';
import { searchLines } from './search.ts';

const FLAGGED = "SELECT id FROM take_states WHERE flags != '[]'";
const WAITING = `s.status IN ('recorded', 'changed')
  AND s.take NOT IN (SELECT id FROM take_states WHERE verdict = 'retake')`;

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
  const demand = (condition: string, ...parameters: unknown[]): void => {
    conditions.push(`(${condition})`);
    values.push(...parameters);
  };
  const among = (column: string, allowed: unknown[]): void =>
    demand(`${column} IN (SELECT value FROM json_each(?))`, JSON.stringify(allowed));
  if (filter.search?.trim()) among('s.n', searchLines(db, filter.search));
  else if (!filter.everything && !filter.statuses) conditions.push('NOT s.hidden');
  if (filter.branch?.length) among('s.scene', scenesUnder(db, filter.branch));
  if (filter.statuses) among('s.status', filter.statuses);
  if (filter.speaker !== undefined) demand('s.speaker IS ?', filter.speaker);
  if (filter.waiting) demand(WAITING);
  if (filter.actor !== undefined) {
    demand(
      `s.speaker IN (SELECT value FROM json_each(?))
       OR s.take IN (SELECT id FROM takes WHERE actor = ?)`,
      JSON.stringify(charactersOf(db, filter.actor)),
      filter.actor,
    );
  }
  if (filter.check === 'passed') demand(`s.take IS NOT NULL AND s.take NOT IN (${FLAGGED})`);
  else if (filter.check === 'failed') demand(`s.take IN (${FLAGGED})`);
  else if (filter.check) {
    demand(`s.take IN (${FLAGGED} AND instr(flags, ?))`, JSON.stringify(filter.check));
  }
  return { where: conditions.join(' AND '), values };
}
