import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { NewProject } from '../../shared/api/studio.ts';
import { gameById, languageOf } from '../../shared/games/registry.ts';
import { Refusal } from '../../shared/refusal.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { backUp } from '../backups/backups.ts';
import { decide } from '../decisions/decide.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import { DATABASE_NAME, databaseRefusal, openDatabase, sql, type Db } from './database.ts';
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
  // With a draft beside them, they are left from an attempt that was cut short.
  if (taken !== undefined && !names.includes(DRAFT_NAME)) {
    throw new Refusal(
      `${folder} already holds "${taken}", a name that a project needs. Choose an empty folder.`,
    );
  }
  for (const name of names) if (name.startsWith(DRAFT_NAME)) rmSync(join(folder, name));
}

/**
 * Builds a project's database out of sight. Returns the function that makes the folder a project,
 * for when its audio is in place too.
 */
export function draftProject(
  folder: string,
  identity: { id: string; game: string; language: string },
  fill: (db: Db) => void,
): () => void {
  const game = gameById(identity.game);
  const language = languageOf(game, identity.language);
  const draft = join(folder, DRAFT_NAME);
  const explained = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      throw fileRefusal(databaseRefusal(error, folder), `create a project in ${folder}`);
    }
  };
  explained(() => {
    prepareFolder(folder);
    const db = openDatabase(draft, { create: true });
    try {
      migrate(db);
      sql(db, 'INSERT INTO project (id, game, language) VALUES (?, ?, ?)').run(
        identity.id,
        game.id,
        language.code,
      );
      db.transaction(fill)(db);
      backUp(db, folder);
    } finally {
      db.close();
    }
    mkdirSync(join(folder, 'takes'), { recursive: true });
  });
  return () => explained(() => renameSync(draft, join(folder, DATABASE_NAME)));
}

/** Returns the project's absolute folder. */
export function createProject(request: NewProject, author: string): string {
  const folder = resolve(request.folder);
  const { game, language = gameById(game).languages[0].code } = request;
  const details = { name: request.name?.trim() || basename(folder), author: request.author };
  const finish = draftProject(folder, { id: randomUUID(), game, language }, (db) =>
    decide(db, author, changesTo('project', '', details)),
  );
  finish();
  return folder;
}
