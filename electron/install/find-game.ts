import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Game } from '../../shared/games/game.ts';
import type { GameInstall } from '../../shared/games/install.ts';
import { Refusal } from '../../shared/refusal.ts';
import { writeDurably } from '../files/durable.ts';
import { localDisk } from '../script/local-disk.ts';
import type { Settings } from '../settings/settings.ts';
import { steamInstalls, thisMachine } from './steam.ts';

export function installOf({ install, title }: Game): GameInstall {
  if (install) return install;
  throw new Refusal(`Cuebooth cannot install or adopt a mod for ${title}. Export it instead.`);
}

/** With the settings, because all projects for a game share it and every machine has its own. */
function noteFile(game: Game, settings: Settings): string {
  return join(settings.folder, 'game-folders', `${game.id}.txt`);
}

/** Where the last mod was installed if that is still there, or else where Steam has the game. */
export async function findGame(
  game: Game,
  settings: Settings,
  machine = thisMachine(),
): Promise<string | null> {
  const remembered = await readFile(noteFile(game, settings), 'utf8').catch(() => '');
  if (localDisk.kindOf(remembered) === 'folder') return remembered;
  const [found = null] = await steamInstalls(installOf(game).steamAppId, localDisk, machine);
  return found;
}

/** It is a convenience, so failing to save it does not fail an install. */
export async function rememberGame(game: Game, settings: Settings, folder: string): Promise<void> {
  await writeDurably(noteFile(game, settings), folder).catch(() => undefined);
}
