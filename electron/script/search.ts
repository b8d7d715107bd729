import { fold } from '../../shared/text/fold.ts';
import { sql, type Db } from '../project/database.ts';

/** The trigram index cannot find anything shorter. */
const MIN_INDEXED = 3;

function isIndexed(term: string): boolean {
  return Array.from(term).length >= MIN_INDEXED;
}

/** Which lines count: a condition on `line_states AS s`, and how many of them at most. */
export interface Scope {
  where: string;
  values: unknown[];
  limit: number | undefined;
}

/** The lines whose `column` contains every term. */
function containing(db: Db, column: 'words' | 'ref', terms: string[], scope: Scope): number[] {
  const phrases = terms.filter(isIndexed).map((term) => `"${term.replaceAll('"', '""')}"`);
  const short = terms.filter((term) => !isIndexed(term));
  const conditions = [
    ...(phrases.length > 0 ? [`${column} MATCH ?`] : []),
    ...short.map(() => `instr(${column}, ?)`),
  ];
  const values = phrases.length > 0 ? [phrases.join(' '), ...short] : short;
  return db
    .prepare<unknown[], number>(
      `SELECT n FROM line_search CROSS JOIN line_states AS s ON s.n = line_search.rowid
       WHERE ${[...conditions, scope.where].join(' AND ')} LIMIT ?`,
    )
    .pluck()
    .all(...values, ...scope.values, scope.limit ?? -1);
}

const EVERYWHERE: Scope = { where: 'TRUE', values: [], limit: undefined };

/** `290/37` names that message with its pages and options, and not `290/373` or `1290/37`. */
function names(query: string, id: string): boolean {
  const padded = `/${fold(id)}/`;
  return ['/', '#', '_', '~', ':'].some((next) => padded.includes(`/${query}${next}`));
}

/** Row numbers of the lines that `search` finds, by their words or by ID, key or file name. */
export function searchLines(db: Db, search: string, scope: Scope): number[] {
  const query = fold(search)
    .replace(/\p{Cc}/gu, ' ')
    .trim();
  if (query === '') return [];
  const byWords = (): number[] => containing(db, 'words', [...new Set(query.split(/\s+/))], scope);
  const byRef = (): number[] => {
    const found = sql<{ n: number; id: string }>(
      db,
      'SELECT n, id FROM lines WHERE n IN (SELECT value FROM json_each(?)) AND NOT gone',
    ).all(JSON.stringify(containing(db, 'ref', [query], EVERYWHERE)));
    const named = found.filter(({ id }) => names(query, id));
    return (named.length > 0 ? named : found).map(({ n }) => n);
  };
  const ways = /\S[/:_]\S/.test(query) ? [byRef, byWords] : [byWords];
  if (ways.length === 1 && /\d/.test(query)) ways.push(byRef);
  for (const way of ways) {
    const found = way();
    if (found.length > 0) return found;
  }
  return [];
}
