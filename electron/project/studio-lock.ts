import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../../shared/refusal.ts';
import { codeOf } from '../files/file-refusal.ts';
import { databaseRefusal } from './database.ts';

/**
 * Keeps other studios out of a project until the returned function is called. The lock is the
 * system's own, on an empty SQLite file, so a crash or a copy of the folder leaves none behind.
 */
export function lockProject(folder: string): () => void {
  const file = join(folder, 'studio.lock');
  let lock: Database.Database | undefined;
  try {
    const held = (lock = new Database(file, { timeout: 0 }));
    held.pragma('journal_mode = MEMORY');
    held.exec('BEGIN EXCLUSIVE');
    return () => void held.close();
  } catch (error) {
    lock?.close();
    if (codeOf(error) !== 'SQLITE_BUSY') throw databaseRefusal(error, file);
    throw new Refusal(
      `${folder} is already open in another Cuebooth. Use that one, or close it first.`,
    );
  }
}
