import { chmodSync, copyFileSync, existsSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { RestoreReport } from '../../shared/api/backups.ts';
import { Refusal } from '../../shared/refusal.ts';
import { renamePatiently } from '../files/rename.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { applyFacts } from '../project/apply-facts.ts';
import {
  DamagedDatabase,
  DATABASE_NAME,
  databaseRefusal,
  openDatabase,
} from '../project/database.ts';
import { formatOf, migrate } from '../project/migrate.ts';
import { isProject, projectFolderAt } from '../project/open-project.ts';
import { lockProject } from '../project/studio-lock.ts';
import { listBackups, type Backup } from './backups.ts';
import { readJournal } from './journal.ts';
import { verifyDatabase } from './verify.ts';

const SIDE_FILES = ['-wal', '-shm'];

/** Null if this backup is damaged too. */
function rebuild(
  folder: string,
  backup: Backup,
  draft: string,
  job: JobContext,
): RestoreReport | null {
  for (const ending of SIDE_FILES) rmSync(draft + ending, { force: true });
  copyFileSync(backup.file, draft);
  // The copy of a read-only backup is read-only too.
  chmodSync(draft, statSync(draft).mode | 0o600);
  try {
    const db = openDatabase(draft);
    try {
      if (formatOf(db) === 0 || !verifyDatabase(db)) return null;
      migrate(db);
      const { takes, decisions } = db.transaction(applyFacts)(db, readJournal(folder), job);
      return {
        backupMade: backup.made.toISOString(),
        takes: takes.length,
        decisions: decisions.length,
      };
    } finally {
      db.close();
    }
  } catch (error) {
    const refusal = databaseRefusal(error, backup.file);
    if (refusal instanceof DamagedDatabase) return null;
    throw refusal;
  }
}

/** The database that is replaced is kept, in case it holds something that the journal does not. */
function swapIn(folder: string, draft: string): void {
  const database = join(folder, DATABASE_NAME);
  const aside = join(folder, 'backups', `replaced-${Date.now()}.sqlite`);
  if (existsSync(database)) copyFileSync(database, aside);
  for (const ending of SIDE_FILES) {
    if (existsSync(database + ending)) renameSync(database + ending, aside + ending);
  }
  renamePatiently(draft, database);
}

/** `name` may be a whole path, as a shell completes it. Without one, all of them. */
function backupsNamed(folder: string, name: string | undefined): Backup[] {
  const all = listBackups(folder);
  if (all.length === 0) {
    throw new Refusal(
      isProject(folder)
        ? `${join(folder, 'backups')} has no backup to restore. Use another copy of the project.`
        : `${folder} is not a Cuebooth project, and has no backups. Check the path.`,
    );
  }
  const named = all.filter(({ file }) => basename(name ?? file) === basename(file));
  if (named.length > 0) return named;
  const names = all.map(({ file }) => basename(file)).join(', ');
  throw new Refusal(`${join(folder, 'backups')} has no backup ${name ?? ''}. It has: ${names}.`);
}

/** @workerTask */
export function restoreTask(
  { folder, name }: { folder: string; name?: string },
  job: JobContext,
): RestoreReport {
  const backups = backupsNamed(folder, name);
  const unlock = lockProject(folder);
  const draft = join(folder, '.restoring.sqlite');
  try {
    for (const [done, backup] of backups.entries()) {
      job.progress(done, backups.length, 'Restoring the project');
      const report = rebuild(folder, backup, draft, job);
      if (!report) continue;
      swapIn(folder, draft);
      return report;
    }
    throw new Refusal(
      `No backup in ${join(folder, 'backups')} can be read. Use another copy of the project.`,
    );
  } catch (error) {
    throw fileRefusal(error, `restore ${folder}`);
  } finally {
    rmSync(draft, { force: true });
    unlock();
  }
}

/** Rebuilds the database from the named backup, or the newest sound one, and the journal. */
export function restoreProject(
  path: string,
  name: string | undefined,
  job: JobContext,
): Promise<RestoreReport> {
  const folder = projectFolderAt(path);
  return inWorker(import.meta.url, restoreTask, { folder, name }, job);
}
