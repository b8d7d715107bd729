import { fold } from '../../shared/text/fold.ts';
import { sql, type Db } from '../project/database.ts';

/** The trigram index cannot find anything shorter. */
const MIN_INDEXED = 3;
/** A text that is in this many times more IDs than were asked for names no line in particular. */
const TOO_GENERAL = 6;
/** What follows a whole part of an ID. In the index, a line break ends the ID. */
const NAME_ENDS = ['\n', '/', '#', '_', '~', ':'];

/** The columns of `line_search`, and FTS5's names for them in the table that holds its text. */
const STORED_AS = { words: 'c0', ref: 'c1' };
type Column = keyof typeof STORED_AS;

function isIndexed(term: string): boolean {
  return Array.from(term).length >= MIN_INDEXED;
}

/** Which lines count: a condition on `line_states AS s`, and how many of them at most. */
export interface Scope {
  where: string;
  values: unknown[];
  limit: number | undefined;
}

/** Where the terms are looked for. Without a phrase for the index, its plain table reads faster. */
function sourceOf(column: Column, terms: string[]): { from: string; tests: [string, string][] } {
  const phrases = terms.filter(isIndexed).map((term) => `"${term.replaceAll('"', '""')}"`);
  const short = terms.filter((term) => !isIndexed(term));
  if (phrases.length === 0) {
    const test = `${STORED_AS[column]} GLOB ?`;
    const patterns = short.map((term) => `*${term.replace(/[*?[]/g, '[$&]')}*`);
    return { from: 'line_search_content', tests: patterns.map((pattern) => [test, pattern]) };
  }
  const tests = short.map((term): [string, string] => [`instr(found.${column}, ?)`, term]);
  return { from: 'line_search', tests: [[`found.${column} MATCH ?`, phrases.join(' ')], ...tests] };
}

/** The lines whose `column` contains every term. */
function containing(db: Db, column: Column, terms: string[], scope: Scope): number[] {
  const { from, tests } = sourceOf(column, terms);
  return db
    .prepare<unknown[], number>(
      `SELECT n FROM ${from} AS found CROSS JOIN line_states AS s ON s.n = found.rowid
       WHERE ${[...tests.map(([test]) => test), scope.where].join(' AND ')} LIMIT ?`,
    )
    .pluck()
    .all(...tests.map(([, value]) => value), ...scope.values, scope.limit ?? -1);
}

/** `290/37` names that message with its pages and options, and not `290/373` or `1290/37`. */
function named(db: Db, query: string, wanted: number | undefined): number[] {
  const limit = wanted && wanted * TOO_GENERAL;
  const anywhere = { where: 'TRUE', values: [], limit };
  const found = NAME_ENDS.map((end) => containing(db, 'ref', [query + end], anywhere));
  if (found.some(({ length }) => length === limit)) return [];
  return sql<{ n: number; id: string }>(
    db,
    'SELECT n, id FROM lines WHERE n IN (SELECT value FROM json_each(?))',
  )
    .all(JSON.stringify(found.flat()))
    .filter(({ id }) => NAME_ENDS.some((end) => `/${fold(id)}\n`.includes(`/${query}${end}`)))
    .map(({ n }) => n);
}

/** Row numbers of the lines that `search` finds, by their words or by ID, key or file name. */
export function searchLines(db: Db, search: string, scope: Scope): number[] {
  const query = fold(search)
    .replace(/\p{Cc}/gu, ' ')
    .trim();
  if (query === '') return [];
  const byWords = (): number[] => containing(db, 'words', [...new Set(query.split(/\s+/))], scope);
  const byRef = (): number[] => {
    const exact = named(db, query, scope.limit);
    return exact.length > 0 ? exact : containing(db, 'ref', [query], scope);
  };
  const ways = /\S[/:_]\S/.test(query) ? [byRef, byWords] : [byWords];
  if (ways.length === 1 && /\d/.test(query)) ways.push(byRef);
  for (const way of ways) {
    const found = way();
    if (found.length > 0) return found;
  }
  return [];
}
