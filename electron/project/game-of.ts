import type { Game, Language } from '../../shared/games/game.ts';
import { gameById, languageOf } from '../../shared/games/registry.ts';
import { Refusal } from '../../shared/refusal.ts';
import { sql, type Db } from './database.ts';

export function gameOf(db: Db): { game: Game; language: Language } {
  const row = sql<{ game: string; language: string }>(
    db,
    'SELECT game, language FROM project',
  ).get();
  if (!row) throw new Refusal(`${db.name} names no game. Restore it from a copy.`);
  const game = gameById(row.game);
  return { game, language: languageOf(game, row.language) };
}
