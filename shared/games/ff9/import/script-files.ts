import { baseName, filesUnder, parentOf, type Disk } from '../../disk.ts';
import { languages } from '../languages.ts';

/**
 * What a file's name and place say it holds:
 * - `mes`: a zone in the game's own format;
 * - `fragment`: text that a zone may pull in with `[LOADMES]`;
 * - `export`: a `.strings` or `.resjson` file that may hold a zone;
 * - `battle`: battle text in either format;
 * - `other`: menus, name tags and the mobile version of a zone, which are never voiced.
 */
type Kind = 'mes' | 'fragment' | 'export' | 'battle' | 'other';

export interface ScriptFile {
  path: string;
  kind: Kind;
  /** The code of the language folder that it lies in; null for a loose file. */
  language: string | null;
  /** The position of the chosen path that led to it. */
  choice: number;
}

const MENU_FOLDERS = /^(?:ability|command|etc|item|keyitem|location)$/i;

function languageNamed(folder: string): string | null {
  const name = baseName(folder)
    .toUpperCase()
    .replace(/^EXPORTEDTRANSLATION/, '');
  return languages.some(({ code }) => code === name) ? name : null;
}

/** Only the game's own layout counts, so that `/home/it/scripts/2.mes` is not Italian. */
function languageOf(path: string): string | null {
  const folder = parentOf(path);
  const inLayout =
    /^(?:field|battle)$/i.test(baseName(folder)) ||
    MENU_FOLDERS.test(baseName(folder)) ||
    /^text$/i.test(baseName(parentOf(parentOf(folder))));
  return languageNamed(folder) ?? (inLayout ? languageNamed(parentOf(folder)) : null);
}

function kindOf(path: string): Kind {
  const name = baseName(path);
  const folder = baseName(parentOf(path));
  if (/^battle$/i.test(folder) || /^(?:follow|battle|battlemessages)\.\w+$/i.test(name)) {
    return 'battle';
  }
  if (MENU_FOLDERS.test(folder) || /^71m\.mes$|(?:^field|_)tags\.\w+$/i.test(name)) return 'other';
  if (/^\d{1,9}\.mes$/i.test(name)) return 'mes';
  if (/\.mes$/i.test(name)) return 'fragment';
  const amongMenus = languageNamed(parentOf(path)) !== null && !/^\d/.test(name);
  return amongMenus ? 'other' : 'export';
}

/** From the lowest priority to the highest. An export is stock text, so mods lie over it. */
export function findScriptFiles(disk: Disk, paths: readonly string[]): ScriptFile[] {
  const files = new Map<string, ScriptFile>();
  for (const [choice, chosen] of paths.entries()) {
    const found = [...filesUnder(disk, chosen)]
      .filter((path) => /\.(?:mes|strings|resjson)$/i.test(path))
      .map((path) => ({ path, kind: kindOf(path), language: languageOf(path), choice }))
      .sort((a, b) => Number(b.kind === 'export') - Number(a.kind === 'export'));
    for (const file of found) {
      files.delete(file.path);
      files.set(file.path, file);
    }
  }
  return [...files.values()];
}
