import { iniList, iniValue } from '../install/memoria-ini.ts';
import type { Reading } from './reading.ts';

const MOD_TEXT = 'FF9_Data/EmbeddedAsset/Text';

/** Where an installed game keeps text. Each list runs from the lowest priority to the highest. */
export interface GameFolder {
  /** Exports of the game's own text. */
  exports: string[];
  /** The game's own folder, which is searched like a mod, and those of the active mods. */
  mods: string[];
  /** The text folders of `mods`. */
  modTexts: string[];
}

/** The translation export has all that the text export has, and battles too. */
function exportsIn(reading: Reading, root: string, ini: string): string[] {
  const translations = reading
    .entriesIn(root, 'folder')
    .filter((path) => /\/ExportedTranslation[A-Z]{2}$/i.test(path));
  const code = reading.language.code;
  if (translations.some((path) => path.toUpperCase().endsWith(code))) return translations;
  const base = iniValue(ini, 'Export', 'Path')?.replace(/["%]/g, '') ?? 'StreamingAssets';
  const text =
    reading.find(root, `${base}/Text`, 'folder') ??
    reading.find(root, 'StreamingAssets/Text', 'folder');
  return text === null ? translations : [...translations, text];
}

/** Null if `root` is not the game's folder. It looks only where text can be: the game is large. */
export function gameFolderAt(reading: Reading, root: string): GameFolder | null {
  const iniFile = reading.find(root, 'Memoria.ini');
  const ini = (iniFile && reading.peek(iniFile)) ?? '';
  const folderNames = iniValue(ini, 'Mod', 'FolderNames');
  // A mod may have a Memoria.ini too.
  const hasGamesIni = folderNames !== null && reading.find(root, 'ModDescription.xml') === null;
  if (!hasGamesIni && reading.find(root, 'FF9_Launcher.exe') === null) return null;
  const active = iniList(folderNames).flatMap((name) => reading.find(root, name, 'folder') ?? []);
  const mods = [root, ...active.reverse()];
  return {
    exports: exportsIn(reading, root, ini),
    mods,
    modTexts: mods.flatMap((mod) => reading.find(mod, MOD_TEXT, 'folder') ?? []),
  };
}
