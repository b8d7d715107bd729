import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import { renamePatiently } from '../files/rename.ts';
import { codeOf, fileRefusal } from '../files/file-refusal.ts';
import { databaseRefusal, type Db } from '../project/database.ts';

const KEEP_LATEST = 3;
const KEEP_DAYS = 5;
const NAME = /^(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d\.\d{3})Z(-before-upgrade)?\.sqlite$/;

export interface Backup {
  file: string;
  made: Date;
  /** The only copy in an older format, so it is never rotated out. */
  beforeUpgrade: boolean;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '')) return [];
    throw fileRefusal(error, `read ${folder}`);
  }
}

/** Newest first. */
export function listBackups(projectFolder: string): Backup[] {
  const folder = join(projectFolder, 'backups');
  return namesIn(folder)
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, day, hour, minute, second, upgrade] = NAME.exec(name) ?? [];
      if (day === undefined) return [];
      const made = new Date(`${day}T${[hour, minute, second].join(':')}Z`);
      return [{ file: join(folder, name), made, beforeUpgrade: upgrade !== undefined }];
    });
}

/** Keeps the latest few, and the last of each of the latest days on which any was made. */
function rotate(projectFolder: string): void {
  const backups = listBackups(projectFolder).filter(({ beforeUpgrade }) => !beforeUpgrade);
  const days = Map.groupBy(backups, ({ made }) => made.toISOString().slice(0, 10));
  const lastOfDays = [...days.values()].slice(0, KEEP_DAYS).map(([last]) => last);
  for (const backup of backups.slice(KEEP_LATEST)) {
    if (!lastOfDays.includes(backup)) rmSync(backup.file, { force: true });
  }
}

/** It reads every row, so a damaged database fails here and never pushes out a good backup. */
export function backUp(db: Db, projectFolder: string, { beforeUpgrade = false } = {}): void {
  const folder = join(projectFolder, 'backups');
  const time = new Date().toISOString().replaceAll(':', '-');
  const file = join(folder, `${time}${beforeUpgrade ? '-before-upgrade' : ''}.sqlite`);
  const draft = join(folder, `draft-${process.pid}.tmp`);
  try {
    mkdirSync(folder, { recursive: true });
    removeDeadDrafts(folder);
    db.prepare('VACUUM INTO ?').run(draft);
    const handle = openSync(draft, 'r+');
    fsyncSync(handle);
    closeSync(handle);
    renamePatiently(draft, file);
    rotate(projectFolder);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw fileRefusal(databaseRefusal(error, db.name), `back up the project in ${folder}`);
  }
}

/** A crash leaves its draft behind. Another process's is only removed once it is an hour old. */
function removeDeadDrafts(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => /^draft-\d+\.tmp/.test(each))) {
    const age =
      Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (name.startsWith(`draft-${process.pid}.`) || age > 3_600_000)
      rmSync(join(folder, name), { force: true });
  }
}
