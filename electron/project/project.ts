import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import type { Game, Language } from '../../shared/games/game.ts';
import { appendToJournal, factsSince, markOf } from '../backups/journal.ts';
import { databaseRefusal, type Db } from './database.ts';
import { gameOf } from './game-of.ts';

/** An open project. Read through `db`; change it only through `write` or `exclusively`. */
export class Project extends EventEmitter<{ changed: [] }> {
  readonly folder: string;
  readonly db: Db;
  readonly game: Game;
  readonly language: Language;
  #lastWrite: Promise<unknown> = Promise.resolve();

  constructor(folder: string, db: Db) {
    super();
    const { game, language } = gameOf(db);
    this.folder = folder;
    this.db = db;
    this.game = game;
    this.language = language;
  }

  /** Anything in here can be made again. */
  get cacheFolder(): string {
    return join(this.folder, 'cache');
  }

  /** Runs `change` in one transaction. */
  write<Result>(change: (db: Db) => Result): Promise<Result> {
    const { db } = this;
    const transaction = db.transaction(() => {
      const mark = markOf(db);
      const result = change(db);
      const added = factsSince(db, mark);
      // Before the commit: after a crash, the journal may have too much but never too little.
      if (added) appendToJournal(this.folder, added);
      return result;
    });
    return this.exclusively(() => transaction.immediate());
  }

  /**
   * Writers queue here, not in SQLite: waiting for its lock would block the thread that receives
   * a recording's sound. A worker that writes through its own connection runs inside this.
   */
  exclusively<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const turn = this.#lastWrite.then(work).then(
      (result) => {
        this.emit('changed');
        return result;
      },
      (error: unknown) => {
        throw databaseRefusal(error, this.db.name);
      },
    );
    this.#lastWrite = turn.catch(() => undefined);
    return turn;
  }

  async close(): Promise<void> {
    await this.#lastWrite;
    this.db.close();
  }
}
