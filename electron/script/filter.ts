import type { LineFilter } from '../../shared/api/script.ts';
import { STATUSES } from '../../shared/script/status.ts';
import { sql, type Db } from '../project/database.ts';
import { charactersOf } from '../team/casting.ts';
import { searchLines } from './search.ts';

const FLAGGED = "SELECT id FROM take_states WHERE flags != '[]'";
const IS_FLAGGED = `EXISTS (${FLAGGED} AND id = s.take)`;
const WAITING = `+s.status IN ('recorded', 'changed')
  AND s.take NOT IN (SELECT id FROM take_states WHERE verdict = 'retake')`;

function scenesUnder(db: Db, branch: string[]): string[] {
  // A path is stored as JSON, so those below a branch start as its own does.
  const start = JSON.stringify(branch).slice(0, -1);
  return sql<{ id: string }>(db, 'SELECT id FROM scenes WHERE instr(path, ?) = 1')
    .all(start)
    .map(({ id }) => id);
}

function showsHidden({ search, everything, statuses }: LineFilter): boolean {
  return Boolean(search?.trim()) || everything === true || statuses !== undefined;
}

/** How many lines match, where the tallies can tell without looking at the lines. */
export function talliedCount(db: Db, filter: LineFilter): number | null {
  const { branch = [], speaker, statuses = STATUSES, search, actor, check, waiting } = filter;
  if (search?.trim() || actor !== undefined || check || waiting) return null;
  if (branch.length > 0 && speaker !== undefined) return null;
  const names =
    branch.length > 0 ? scenesUnder(db, branch) : speaker !== undefined && [speaker ?? ''];
  const query = `SELECT total(lines) AS lines FROM tallies
    WHERE kind = ? AND hidden <= ? AND status IN (SELECT value FROM json_each(?))
    ${names ? 'AND name IN (SELECT value FROM json_each(?))' : ''}`;
  const lists = (names ? [statuses, names] : [statuses]).map((list) => JSON.stringify(list));
  const kind = branch.length > 0 ? 'scene' : 'speaker';
  return (
    sql<{ lines: number }>(db, query).get(kind, Number(showsHidden(filter)), ...lists)?.lines ?? 0
  );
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
  if (!showsHidden(filter)) conditions.push('NOT s.hidden');
  if (filter.branch?.length) among('s.scene', scenesUnder(db, filter.branch));
  // One status has an index in reading order. For several, `+` keeps SQLite from sorting them all.
  const narrow =
    Boolean(filter.branch?.length) ||
    Boolean(filter.search?.trim()) ||
    filter.speaker !== undefined;
  if (filter.statuses?.length === 1 && !narrow) demand('s.status = ?', filter.statuses[0]);
  else if (filter.statuses) among('+s.status', filter.statuses);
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
  if (filter.check === 'passed') demand(`+s.take IS NOT NULL AND NOT ${IS_FLAGGED}`);
  else if (filter.check === 'failed') demand(`+s.take IS NOT NULL AND ${IS_FLAGGED}`);
  else if (filter.check) {
    demand(`s.take IN (${FLAGGED} AND instr(flags, ?))`, JSON.stringify(filter.check));
  }
  if (filter.search?.trim()) {
    const scope = { where: conditions.join(' AND '), values, limit: filter.firstMatches };
    among('s.n', searchLines(db, filter.search, scope));
  }
  return { where: conditions.join(' AND '), values };
}
