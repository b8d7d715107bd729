import type { Game, Language } from '../../shared/games/game.ts';
import { gameById, languageOf } from '../../shared/games/registry.ts';
import { Refusal } from '../../shared/refusal.ts';
import { sql, type Db } from './database.ts';

interface Identity {
  game: Game;
  language: Language;
}

/** A project never changes these, and every take of a list asks for them. */
const known = new WeakMap<Db, Identity>();

function identityOf(db: Db): Identity {
  const row = sql<{ game: string; language: string }>(
    db,
    'SELECT game, language FROM project',
  ).get();
  if (!row) throw new Refusal(`${db.name} names no game. Restore it from a copy.`);
  const game = gameById(row.game);
  return { game, language: languageOf(game, row.language) };
}

export function gameOf(db: Db): Identity {
  const identity = known.get(db) ?? identityOf(db);
  known.set(db, identity);
  return identity;
}
