import { Refusal } from '../../../refusal.ts';
import { findPath, parentOf, type Disk } from '../../disk.ts';
import type { GameInstall } from '../../install.ts';
import type { StardewAddress } from '../address.ts';
import { neighbourWarnings } from './neighbours.ts';
import { readMod } from './read-mod.ts';

function has(disk: Disk, folder: string, program: string): boolean {
  return ['dll', 'exe'].some((ending) => findPath(disk, folder, `${program}.${ending}`) !== null);
}

/** People also choose the program, `Mods` or a mod's folder. On a Mac the game lies deeper. */
function gameFolderAt(disk: Disk, chosen: string): string {
  const near = [
    chosen,
    findPath(disk, chosen, 'Contents/MacOS'),
    findPath(disk, chosen, 'MacOS'),
    parentOf(chosen),
    parentOf(parentOf(chosen)),
  ];
  const folder = near.find((path) => path !== null && has(disk, path, 'Stardew Valley'));
  if (!folder) {
    throw new Refusal(
      `${chosen} is not the folder of Stardew Valley: it has no Stardew Valley.dll. In Steam, right-click the game and choose Manage, then Browse local files.`,
    );
  }
  if (has(disk, folder, 'StardewModdingAPI')) return folder;
  throw new Refusal(
    `${folder} has the game but not SMAPI, which loads its mods. Install SMAPI from smapi.io, then install the mod again.`,
  );
}

export const stardewInstall: GameInstall<StardewAddress> = {
  steamAppId: 413150,
  gameFolderHint: 'The folder that holds Content and Mods.',
  effect: 'Exports the mod into the game’s Mods folder. Close the game before you install.',
  nextStep: 'Start the game through SMAPI, and play in the project’s language.',
  modFolderHint: 'The folder of a Vox Box pack, which holds its manifest.json and content.json.',
  gameFolderAt,
  modsFolderIn: (disk, gameFolder) => findPath(disk, gameFolder, 'Mods') ?? `${gameFolder}/Mods`,
  warningsAbout: neighbourWarnings,
  readMod,
};
