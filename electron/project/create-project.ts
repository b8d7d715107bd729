import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { NewProject } from '../../shared/api/studio.ts';
import { gameById, languageOf } from '../../shared/games/registry.ts';
import { Refusal } from '../../shared/refusal.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { decide } from '../decisions/decide.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import { DATABASE_NAME, databaseRefusal, openDatabase, sql } from './database.ts';
import { migrate } from './migrate.ts';
import { isProject } from './open-project.ts';

/** The database is built under this name, so that a crash leaves no half-made project. */
const DRAFT_NAME = '.new-project.sqlite';

/** Folders whose content Cuebooth adds to and removes from. */
const OWN_FOLDERS = ['takes', 'cache', 'recordings', 'backups', 'editing'];

function prepareFolder(folder: string): void {
  if (isProject(folder)) {
    throw new Refusal(
      `${folder} is already a Cuebooth project. Open it, or choose another folder.`,
    );
  }
  mkdirSync(folder, { recursive: true });
  const names = readdirSync(folder);
  const taken = names.find((name) => OWN_FOLDERS.includes(name.toLowerCase()));
  if (taken !== undefined) {
    throw new Refusal(
      `${folder} already holds "${taken}", a name that a project needs. Choose an empty folder.`,
    );
  }
  for (const name of names) if (name.startsWith(DRAFT_NAME)) rmSync(join(folder, name));
}

/** Returns the project's absolute folder. */
export function createProject(request: NewProject, author: string): string {
  const folder = resolve(request.folder);
  const game = gameById(request.game);
  const language = languageOf(game, request.language ?? game.languages[0].code);
  const details = { name: request.name?.trim() || basename(folder), author: request.author };
  const draft = join(folder, DRAFT_NAME);
  try {
    prepareFolder(folder);
    const db = openDatabase(draft, { create: true });
    try {
      migrate(db);
      sql(db, 'INSERT INTO project VALUES (?, ?, ?)').run(randomUUID(), game.id, language.code);
      decide(db, author, changesTo('project', '', details));
    } finally {
      db.close();
    }
    renameSync(draft, join(folder, DATABASE_NAME));
    mkdirSync(join(folder, 'takes'));
    return folder;
  } catch (error) {
    throw fileRefusal(databaseRefusal(error, folder), `create a project in ${folder}`);
  }
}
