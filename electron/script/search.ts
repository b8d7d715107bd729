import { fold } from '../../shared/text/fold.ts';
import { sql, type Db } from '../project/database.ts';

/** A query of the trigram index finds nothing shorter. */
const MIN_INDEXED = 3;
/** Places of a short term, up to which it is quicker to list them than to read every line. */
const FEW = 3000;
/** A text that is in this many times more IDs than were asked for names no line in particular. */
const TOO_GENERAL = 6;
/** What follows a whole part of an ID. In the index, a line break ends the ID. */
const NAME_ENDS = ['\n', '/', '#', '_', '~', ':'];

type Column = 'words' | 'ref';

function isIndexed(term: string): boolean {
  return Array.from(term).length >= MIN_INDEXED;
}

/** Which lines count: a condition on `line_states AS s`, and how many of them at most. */
export interface Scope {
  where: string;
  values: unknown[];
  limit: number | undefined;
}

/** The lines that may have a short term in their words. Null if so many do that a scan ends soon. */
function fewWith(db: Db, term: string): number[] | null {
  const found = sql<{ doc: number }>(
    db,
    "SELECT doc FROM line_trigrams WHERE term >= ? AND term <= ? AND col = 'words' LIMIT ?",
  ).all(term, `${term}\u{10FFFF}`, FEW);
  return found.length < FEW ? found.map(({ doc }) => doc) : null;
}

/** Tests on `line_search AS found`, each with its value, that a line has every term. */
function testsFor(db: Db, column: Column, terms: string[]): [string, string][] {
  const phrases = terms.filter(isIndexed).map((term) => `"${term.replaceAll('"', '""')}"`);
  const short = terms.filter((term) => !isIndexed(term));
  const tests = short.map((term): [string, string] => [`instr(found.${column}, ?)`, term]);
  if (phrases.length > 0) return [[`found.${column} MATCH ?`, phrases.join(' ')], ...tests];
  const few = column === 'words' && short.map((term) => fewWith(db, term)).find(Boolean);
  if (few) tests.push(['found.rowid IN (SELECT value FROM json_each(?))', JSON.stringify(few)]);
  return tests;
}

/** The lines whose `column` contains every term. */
function containing(db: Db, column: Column, terms: string[], scope: Scope): number[] {
  const tests = testsFor(db, column, terms);
  return db
    .prepare<unknown[], number>(
      `SELECT n FROM line_search AS found CROSS JOIN line_states AS s ON s.n = found.rowid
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
