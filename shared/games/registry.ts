import { Refusal } from '../refusal.ts';
import { ff9 } from './ff9/ff9.ts';
import type { Game, Language } from './game.ts';
import { stardew } from './stardew/stardew.ts';

export const GAMES: readonly Game[] = [ff9, stardew];

export function gameById(id: string): Game {
  const game = GAMES.find((candidate) => candidate.id === id.toLowerCase());
  if (game) return game;
  const ids = GAMES.map((candidate) => candidate.id).join(', ');
  throw new Refusal(`Cuebooth does not know the game "${id}". It knows: ${ids}.`);
}

/** Accepts the game's own code, an alias or the English name, in any letter case. */
export function languageOf(game: Game, spelling: string): Language {
  const wanted = spelling.trim().toLowerCase().replace('_', '-');
  const language = game.languages.find(({ code, name, aliases }) =>
    [code.toLowerCase(), name.toLowerCase(), ...aliases].includes(wanted),
  );
  if (language) return language;
  const codes = game.languages.map(({ code }) => code).join(', ');
  throw new Refusal(`${game.title} has no language "${spelling}". It has: ${codes}.`);
}
