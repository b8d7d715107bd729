import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, fileRefusal } from '../files/file-refusal.ts';
import { sql, type Db } from '../project/database.ts';
import { facts, type Facts } from '../project/facts.ts';
import { readFacts, withTheirLines } from '../project/read-facts.ts';
import { isSelfContained } from './self-contained.ts';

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

function bytesOf(journal: string): Buffer {
  try {
    return readFileSync(journal);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return Buffer.alloc(0);
    // Going on without it would drop every take that is newer than the backup.
    throw fileRefusal(error, `read ${journal}`);
  }
}

/** Line by line, since the whole may be longer than a string can be. A damaged line is passed over. */
function* entriesIn(bytes: Buffer): Generator<Facts> {
  for (let start = 0, end; start < bytes.length; start = end + 1) {
    end = bytes.indexOf('\n', start);
    if (end < 0) end = bytes.length;
    let entry: Facts;
    try {
      entry = facts.parse(JSON.parse(bytes.toString('utf8', start, end)));
    } catch {
      continue;
    }
    if (isSelfContained(entry)) yield entry;
  }
}

/** Everything in the journal, with the last version of each row. */
export function readJournal(folder: string): Facts {
  const entries = [...entriesIn(bytesOf(journalOf(folder)))];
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
