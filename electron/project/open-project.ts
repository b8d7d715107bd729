import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Refusal } from '../../shared/refusal.ts';
import { DATABASE_NAME, databaseRefusal, openDatabase, type Db } from './database.ts';
import { formatOf, migrate } from './migrate.ts';
import { Project } from './project.ts';

export function isProject(folder: string): boolean {
  return existsSync(join(folder, DATABASE_NAME));
}

/** `path` is the project's folder, or the database in it. */
export function openProject(path: string): Project {
  const folder = basename(path) === DATABASE_NAME ? dirname(resolve(path)) : resolve(path);
  if (!isProject(folder)) {
    const cause = existsSync(folder) ? `it has no ${DATABASE_NAME}` : 'it does not exist';
    throw new Refusal(
      `${folder} is not a Cuebooth project: ${cause}. Check the path, or create a new project.`,
    );
  }
  const file = join(folder, DATABASE_NAME);
  let db: Db | undefined;
  try {
    db = openDatabase(file);
    if (formatOf(db) === 0) {
      throw new Refusal(`${file} is empty or was not made by Cuebooth. Restore it from a copy.`);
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
