import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sql, type Db } from '../project/database.ts';
import { facts, type Facts } from '../project/facts.ts';
import { readFacts, withTheirLines } from '../project/read-facts.ts';

/*
 * Every take and decision is also appended to a text file, one transaction to a line. A backup is
 * always somewhat old; replaying this over it brings back what came after.
 */

function journalOf(folder: string): string {
  return join(folder, 'backups', 'journal.jsonl');
}

interface Mark {
  takes: number;
  decisions: number;
}

/** Where the two tables end. Their rows are only ever added. */
export function markOf(db: Db): Mark {
  const query = `SELECT (SELECT coalesce(max(rowid), 0) FROM takes) AS takes,
    (SELECT coalesce(max(rowid), 0) FROM decisions) AS decisions`;
  return sql<Mark>(db, query).get() ?? { takes: 0, decisions: 0 };
}

/** Null if nothing has been added since. */
export function factsSince(db: Db, mark: Mark): Facts | null {
  const added = (table: keyof Mark): string[] =>
    sql<{ id: string }>(db, `SELECT id FROM ${table} WHERE rowid > ?`)
      .all(mark[table])
      .map(({ id }) => id);
  const [takes, decisions] = [added('takes'), added('decisions')];
  if (takes.length + decisions.length === 0) return null;
  return { ...withTheirLines(db, [], takes), decisions: readFacts(db, 'decisions', decisions) };
}

export function appendToJournal(folder: string, entry: Facts): void {
  try {
    mkdirSync(dirname(journalOf(folder)), { recursive: true });
    // It starts with the line break, so that an entry torn by a crash spoils only itself.
    appendFileSync(journalOf(folder), `\n${JSON.stringify(entry)}`);
  } catch {
    // A spare copy that cannot be written must not keep a take out of the database.
  }
}

/** Everything in the journal, with the last version of each row. */
export function readJournal(folder: string): Facts {
  let text = '';
  try {
    text = readFileSync(journalOf(folder), 'utf8');
  } catch {
    // There is none.
  }
  const entries = text.split('\n').flatMap((line): Facts[] => {
    try {
      return [facts.parse(JSON.parse(line))];
    } catch {
      return [];
    }
  });
  const all = <Table extends keyof Facts>(table: Table): Facts[Table] => {
    const rows = entries.flatMap((entry): { id: string }[] => entry[table]);
    return [...new Map(rows.map((row) => [row.id, row])).values()] as Facts[Table];
  };
  return {
    scenes: all('scenes'),
    lines: all('lines'),
    takes: all('takes'),
    decisions: all('decisions'),
  };
}
