import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import type { Game, Language } from '../../shared/games/game.ts';
import { gameById, languageOf } from '../../shared/games/registry.ts';
import { Refusal } from '../../shared/refusal.ts';
import { databaseRefusal, sql, type Db } from './database.ts';

/** An open project. Read through `db`; change it only through `write` or `exclusively`. */
export class Project extends EventEmitter<{ changed: [] }> {
  readonly folder: string;
  readonly db: Db;
  readonly game: Game;
  readonly language: Language;
  #lastWrite: Promise<unknown> = Promise.resolve();

  constructor(folder: string, db: Db) {
    super();
    const row = sql<{ game: string; language: string }>(db, 'SELECT * FROM project').get();
    if (!row) throw new Refusal(`${db.name} names no game. Restore it from a copy.`);
    this.folder = folder;
    this.db = db;
    this.game = gameById(row.game);
    this.language = languageOf(this.game, row.language);
  }

  /** Anything in here can be made again. */
  get cacheFolder(): string {
    return join(this.folder, 'cache');
  }

  /** Runs `change` in one transaction. */
  write<Result>(change: (db: Db) => Result): Promise<Result> {
    return this.exclusively(() => this.db.transaction(change).immediate(this.db));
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
