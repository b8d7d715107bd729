import { dirname } from 'node:path';
import { Refusal } from '../../shared/refusal.ts';
import { backUp } from '../backups/backups.ts';
import type { Db } from './database.ts';
import { start } from './migrations/001-start.ts';
import { tallies } from './migrations/002-tallies.ts';
import { workloads } from './migrations/003-workloads.ts';
import { shortSearches } from './migrations/004-short-searches.ts';

/** Step n takes a project from format n to n + 1. A released step never changes. */
const MIGRATIONS: readonly string[] = [start, tallies, workloads, shortSearches];

export function formatOf(db: Db): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** Brings a database to the newest format, wholly or not at all, after backing it up. */
export function migrate(db: Db, steps: readonly string[] = MIGRATIONS): void {
  const format = formatOf(db);
  if (format > steps.length) {
    throw new Refusal(
      `${dirname(db.name)} was saved by a newer Cuebooth (format ${format}; this one reads up to ` +
        `${steps.length}). Update Cuebooth to open it. The project has not been changed.`,
    );
  }
  if (format === steps.length) return;
  if (format > 0) backUp(db, dirname(db.name), { beforeUpgrade: true });
  db.transaction(() => {
    // Read again under the lock: another process may have migrated in the meantime.
    for (const step of steps.slice(formatOf(db))) db.exec(step);
    db.pragma(`user_version = ${steps.length}`);
  }).immediate();
}
