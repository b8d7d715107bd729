import { Refusal } from '../../../refusal.ts';
import { baseName, findPath, parentOf, type Disk } from '../../disk.ts';
import type { GameInstall } from '../../install.ts';
import { readAtMost } from '../../text-file.ts';
import type { Ff9Address } from '../address.ts';
import { limits } from '../limits.ts';
import { withModActive } from './activate-mod.ts';
import { readMod } from './read-mod.ts';
import { rivalWarnings } from './rival-mods.ts';

const LAUNCHER = 'FF9_Launcher.exe';

function settingsOf(disk: Disk, gameFolder: string): string {
  const file = findPath(disk, gameFolder, 'Memoria.ini');
  if (file !== null) return file;
  throw new Refusal(
    `${gameFolder} has the game but no Memoria.ini, and only Memoria plays voices. Install Memoria, open the game’s launcher once, then install the mod again.`,
  );
}

/** People also choose the launcher itself, `x64` or a mod's folder. */
function gameFolderAt(disk: Disk, chosen: string): string {
  const folder = [chosen, parentOf(chosen)].find((path) => findPath(disk, path, LAUNCHER) !== null);
  if (folder === undefined) {
    throw new Refusal(
      `${chosen} is not the folder of Final Fantasy IX: it has no ${LAUNCHER}. In Steam, right-click the game and choose Manage, then Browse local files.`,
    );
  }
  settingsOf(disk, folder);
  return folder;
}

export const ff9Install: GameInstall<Ff9Address> = {
  steamAppId: 377840,
  gameFolderHint: `The folder that holds ${LAUNCHER}.`,
  effect:
    'Exports the mod into the game and switches it on in Memoria.ini, which is backed up first. Close the game and its launcher before you install.',
  nextStep: 'Start the game, and play in the project’s language.',
  modFolderHint: 'The folder that holds the mod’s StreamingAssets or FF9_Data.',
  gameFolderAt,
  modsFolderIn: (_disk, gameFolder) => gameFolder,
  activation({ disk, gameFolder, modFolder }) {
    const file = settingsOf(disk, gameFolder);
    const settings = readAtMost(disk, file, limits.fileMegabytes);
    const bytes = withModActive(file, settings, baseName(modFolder));
    return bytes && { file, bytes };
  },
  warningsAbout: rivalWarnings,
  readMod,
};
