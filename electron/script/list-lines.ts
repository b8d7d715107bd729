import type { LineFilter, LinePage, LineRow } from '../../shared/api/script.ts';
import type { ScriptLine } from '../../shared/script/line.ts';
import { sql, type Db } from '../project/database.ts';
import { conditionOf, talliedCount } from './filter.ts';

/** A line of the script with where it stands. */
export type StoredLine = ScriptLine & LineRow & { position: number };

type Row = Omit<StoredLine, 'placeholders' | 'hints' | 'address'> & {
  placeholders: string;
  hints: string;
  address: string;
};

function* readLines(db: Db, selection: string, values: unknown[]): Generator<StoredLine> {
  const rows = sql<Row>(
    db,
    `SELECT id, text, placeholders, source, hints, unvoiceable, address, origin, entry,
       scene_order AS "order", s.scene, s.speaker, status, take, take_count AS takeCount, position
     FROM (SELECT * FROM line_states AS s WHERE ${selection}) AS s JOIN lines USING (n)
     ORDER BY position`,
  );
  for (const row of rows.iterate(...values)) {
    yield {
      ...row,
      placeholders: JSON.parse(row.placeholders) as StoredLine['placeholders'],
      hints: JSON.parse(row.hints) as string[],
      address: JSON.parse(row.address) as unknown,
    };
  }
}

/** `selection` is the rest of a query on `line_states AS s`. Lines come in reading order. */
export function selectLines(db: Db, selection: string, values: unknown[]): StoredLine[] {
  return [...readLines(db, selection, values)];
}

export function rowOf(line: StoredLine): LineRow {
  const { id, speaker, text, placeholders, status, hints, take, takeCount } = line;
  return { id, speaker, text, placeholders, status, hints, take, takeCount };
}

/** One at a time, for a script of any size. Nothing can be written until the last has been read. */
export function eachLine(db: Db, filter: LineFilter = {}): Generator<StoredLine> {
  const { where, values } = conditionOf(db, { everything: true, ...filter });
  return readLines(db, where, values);
}

export function allLines(db: Db, filter: LineFilter = {}): StoredLine[] {
  return [...eachLine(db, filter)];
}

export function lineById(db: Db, id: string): StoredLine | undefined {
  return selectLines(db, 's.n = (SELECT n FROM lines WHERE id = ?)', [id])[0];
}

/** The lines of one message or dialogue entry. */
export function linesOfEntry(db: Db, origin: string, entry: string): StoredLine[] {
  return selectLines(db, 's.n IN (SELECT n FROM lines WHERE origin = ? AND entry = ?)', [
    origin,
    entry,
  ]);
}

/** All of a scene's lines, or those of one of its entries. */
export function linesOfScene(db: Db, scene: string, entry?: string): StoredLine[] {
  const inEntry = '(SELECT entry = coalesce(?, entry) FROM lines WHERE lines.n = s.n)';
  return selectLines(db, `s.scene = ? AND ${inEntry}`, [scene, entry ?? null]);
}

function countLines(db: Db, where: string, values: unknown[]): number {
  const query = `SELECT count(*) AS lines FROM line_states AS s WHERE ${where}`;
  return sql<{ lines: number }>(db, query).get(...values)?.lines ?? 0;
}

export function pageOfLines(db: Db, filter: LineFilter, offset: number, limit: number): LinePage {
  const { where, values } = conditionOf(db, filter);
  const page = `${where} ORDER BY position LIMIT ? OFFSET ?`;
  return {
    total: talliedCount(db, filter) ?? countLines(db, where, values),
    rows: selectLines(db, page, [...values, limit, offset]).map(rowOf),
  };
}

export function idsOfLines(db: Db, filter: LineFilter, offset: number, limit: number): string[] {
  const { where, values } = conditionOf(db, filter);
  return sql<{ id: string }>(
    db,
    `SELECT id FROM line_states AS s JOIN lines USING (n) WHERE ${where}
     ORDER BY position LIMIT ? OFFSET ?`,
  )
    .all(...values, limit, offset)
    .map(({ id }) => id);
}

/** Null if the line is not among those of the filter. */
export function indexOfLine(db: Db, filter: LineFilter, id: string): number | null {
  const { where, values } = conditionOf(db, filter);
  const valuesAndPosition = [...values, lineById(db, id)?.position ?? 0];
  if (countLines(db, `${where} AND position = ?`, valuesAndPosition) === 0) return null;
  return countLines(db, `${where} AND position < ?`, valuesAndPosition);
}

/** The nearest line of the filter after or before `from`; with no `from`, the first or last. */
export function stepLine(
  db: Db,
  filter: LineFilter,
  from: string | null,
  direction: 'next' | 'previous',
): string | null {
  const { where, values } = conditionOf(db, filter);
  const next = direction === 'next';
  const start = (from === null ? null : lineById(db, from))?.position ?? (next ? 0 : Infinity);
  const beyond = next ? 'position > ? ORDER BY position' : 'position < ? ORDER BY position DESC';
  return selectLines(db, `${where} AND ${beyond} LIMIT 1`, [...values, start])[0]?.id ?? null;
}
