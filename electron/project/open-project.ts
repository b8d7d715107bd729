import { accessSync, constants, existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Refusal } from '../../shared/refusal.ts';
import { listBackups } from '../backups/backups.ts';
import {
  DamagedDatabase,
  DATABASE_NAME,
  databaseRefusal,
  openDatabase,
  type Db,
} from './database.ts';
import { formatOf, migrate } from './migrate.ts';
import { Project } from './project.ts';

export function isProject(folder: string): boolean {
  return existsSync(join(folder, DATABASE_NAME));
}

/** SQLite would open such a project, and fail only when the first take is saved. */
function refuseReadOnly(folder: string): void {
  try {
    for (const path of [folder, join(folder, DATABASE_NAME)]) accessSync(path, constants.W_OK);
  } catch {
    throw new Refusal(
      `${folder} is read-only. Copy the project to a folder that you can write to.`,
    );
  }
}

/** `path` is the project's folder, or the database in it. */
export function projectFolderAt(path: string): string {
  return basename(path) === DATABASE_NAME ? dirname(resolve(path)) : resolve(path);
}

export function openProject(path: string): Project {
  const folder = projectFolderAt(path);
  const file = join(folder, DATABASE_NAME);
  if (!isProject(folder)) {
    if (listBackups(folder).length > 0) throw new DamagedDatabase(file, 'is missing');
    const cause = existsSync(folder) ? `it has no ${DATABASE_NAME}` : 'it does not exist';
    throw new Refusal(
      `${folder} is not a Cuebooth project: ${cause}. Check the path, or create a new project.`,
    );
  }
  refuseReadOnly(folder);
  let db: Db | undefined;
  try {
    db = openDatabase(file);
    if (formatOf(db) === 0) {
      throw new DamagedDatabase(file, 'is empty or was not made by Cuebooth');
    }
    migrate(db);
    return new Project(folder, db);
  } catch (error) {
    db?.close();
    throw databaseRefusal(error, file);
  }
}

/** Opens a project for as long as `work` runs. */
export async function withProject<Result>(
  path: string,
  work: (project: Project) => Result | Promise<Result>,
): Promise<Result> {
  const project = openProject(path);
  try {
    return await work(project);
  } catch (error) {
    throw databaseRefusal(error, project.db.name);
  } finally {
    await project.close();
  }
}

/** Whether a restore is what it takes to open this project. */
export async function needsRestoring(folder: string): Promise<boolean> {
  const failure = await withProject(folder, () => null).catch((error: unknown) => error);
  return failure instanceof DamagedDatabase && listBackups(folder).length > 0;
}
