import Database from 'better-sqlite3';
import { Refusal } from '../../shared/refusal.ts';
import { codeOf, fileRefusal } from '../files/file-refusal.ts';

export type Db = Database.Database;

export const DATABASE_NAME = 'project.sqlite';

/** Long enough for an import in another process to finish. */
const BUSY_TIMEOUT_MS = 20_000;

export function openDatabase(file: string, options: { create?: boolean } = {}): Db {
  const db = new Database(file, { fileMustExist: !options.create, timeout: BUSY_TIMEOUT_MS });
  try {
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    // Otherwise each statement that fires a trigger journals to a temporary file.
    db.pragma('temp_store = MEMORY');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

const statements = new WeakMap<Db, Map<string, Database.Statement>>();

/** Prepares `text` once per connection. Values always go in as parameters. */
export function sql<Row = never>(db: Db, text: string): Database.Statement<unknown[], Row> {
  const prepared = statements.get(db) ?? new Map<string, Database.Statement>();
  statements.set(db, prepared);
  const statement = prepared.get(text) ?? db.prepare(text);
  prepared.set(text, statement);
  return statement as Database.Statement<unknown[], Row>;
}

export class DamagedDatabase extends Refusal {
  constructor(file: string, fault = 'is damaged') {
    super(
      `${file} ${fault}. The audio is not affected. To rebuild it from its backups, open the ` +
        'project from the start screen, or run: cuebooth restore <project>',
    );
  }
}

/** Explains a failure of SQLite that the user can act on; any other error comes back as it is. */
export function databaseRefusal(error: unknown, file: string): unknown {
  const code = codeOf(error) ?? '';
  const refusal = (cause: string): Refusal => new Refusal(`${file} ${cause}`, { cause: error });
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) {
    return new DamagedDatabase(file);
  }
  if (/^SQLITE_(READONLY|CANTOPEN|PERM)/.test(code)) {
    return refusal('cannot be written. Copy the project to a folder that is not read-only.');
  }
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) {
    return refusal('is busy in another program. Wait for that to finish, then try again.');
  }
  if (code.startsWith('SQLITE_IOERR')) {
    return refusal('could not be read or written. Check that its disk is connected and not full.');
  }
  return code === 'SQLITE_FULL' ? fileRefusal(error, `save ${file}`) : error;
}
