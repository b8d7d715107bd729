import type { ScriptLine } from '../script/line.ts';
import type { Disk } from './disk.ts';
import type { ItemLinesRequest } from './game.ts';
import type { Addition } from './log.ts';

/** A mod's place in an installed game. */
export interface InstallSite {
  disk: Disk;
  gameFolder: string;
  modFolder: string;
}

/** A change to one of the game's own files. The core keeps a backup, and writes it. */
export interface FileEdit {
  file: string;
  bytes: Uint8Array;
}

export interface AdoptionRequest<Address = unknown> extends ItemLinesRequest<Address> {
  disk: Disk;
  /** The whole imported script, for a game whose keys do not tell where a line was read. */
  lines: readonly ScriptLine<Address>[];
  /** The folder that the user chose. It exists. */
  folder: string;
  /** It throws when the user cancels, so call it outside any `try`. */
  progress(done: number, total: number, label: string): void;
}

export interface LeftOut {
  file: string;
  /** Full sentences. Files with the same reason are listed together. */
  reason: string;
}

/** What a mod from elsewhere holds for this project. */
export interface FoundMod {
  /** The files for each line, by its ID. The game plays the first. They may hold the same sound. */
  voices: Map<string, string[]>;
  /** What the project lacks: the lines that some of those files need, and the mod's rules. */
  addition: Addition;
  leftOut: LeftOut[];
  /** Full sentences. */
  notes: string[];
  warnings: string[];
}

/** Puts a mod into the game, and reads a mod that was made without Cuebooth. */
export interface GameInstall<Address = unknown> {
  steamAppId: number;
  /** Tells a newcomer which folder to choose. */
  gameFolderHint: string;
  /** What installing does to the game, as a sentence. */
  effect: string;
  /** What to do once the mod is installed, as a sentence. */
  nextStep: string;
  /** Tells a newcomer which folder to adopt. */
  modFolderHint: string;
  /**
   * The game's folder, given that or one close to it. Throws a `Refusal` if it is not the game,
   * or the game lacks its mod loader.
   */
  gameFolderAt(disk: Disk, chosen: string): string;
  /** The folder that holds the game's mods. */
  modsFolderIn(disk: Disk, gameFolder: string): string;
  /**
   * What makes the game load the mod; null if nothing need change. It is also asked before the
   * export, so that a `Refusal` leaves the game untouched.
   */
  activation?(site: InstallSite): FileEdit | null;
  /** What may keep the installed mod from being heard. */
  warningsAbout?(site: InstallSite): string[];
  /** Throws a `Refusal` when the folder holds no voice mod at all. */
  readMod(request: AdoptionRequest<Address>): FoundMod;
}
