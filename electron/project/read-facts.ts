import { standingOf } from '../decisions/standing.ts';
import { sql, type Db } from './database.ts';
import type { Facts } from './facts.ts';

const AMONG = 'id IN (SELECT value FROM json_each(?))';

/** Each table's rows as the JSON of `Facts`. */
const ROWS: Record<keyof Facts, string> = {
  scenes: `json_object('id', id, 'path', json(path), 'sortKey', sort_key, 'stamp', stamp)`,
  lines: `json_object('id', id, 'scene', scene, 'order', scene_order, 'origin', origin,
    'entry', entry, 'speaker', speaker, 'text', text, 'placeholders', json(placeholders),
    'source', source, 'hints', json(hints), 'unvoiceable', unvoiceable,
    'optional', json(iif(optional, 'true', 'false')), 'address', json(address),
    'gone', json(iif(gone, 'true', 'false')), 'stamp', stamp)`,
  takes: `json_object('id', id, 'line', line, 'text', text,
    'solo', json(iif(solo, 'true', 'false')), 'actor', actor, 'hash', hash,
    'sampleRate', sample_rate, 'frames', frames, 'analysis', json(analysis),
    'fileName', file_name, 'createdAt', created_at, 'stamp', stamp)`,
  decisions: `json_object('id', id, 'kind', kind, 'subject', subject, 'field', field,
    'value', json(value), 'author', author, 'stamp', stamp)`,
};

/** The rows with these IDs, or all of them, in order of ID. */
export function readFacts<Table extends keyof Facts>(
  db: Db,
  table: Table,
  ids?: Iterable<string>,
): Facts[Table] {
  const query = `SELECT ${ROWS[table]} AS json FROM ${table} WHERE ${ids ? AMONG : 'TRUE'} ORDER BY id`;
  return sql<{ json: string }>(db, query)
    .all(...(ids ? [JSON.stringify([...ids])] : []))
    .map(({ json }) => JSON.parse(json) as unknown) as Facts[Table];
}

/** Adds the lines that the takes hang on, and the scenes of all lines. */
export function withTheirLines(
  db: Db,
  lineIds: Iterable<string>,
  takeIds: Iterable<string>,
): Omit<Facts, 'decisions'> {
  const takes = readFacts(db, 'takes', takeIds);
  const needed = takes.flatMap(({ id, line }) => [line, standingOf(db, 'take', id).line ?? line]);
  const lines = readFacts(db, 'lines', new Set([...lineIds, ...needed]));
  return {
    takes,
    lines,
    scenes: readFacts(db, 'scenes', new Set(lines.map(({ scene }) => scene))),
  };
}
