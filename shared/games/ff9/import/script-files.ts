import { baseName, filesUnder, parentOf } from '../../disk.ts';
import { languages } from '../languages.ts';
import type { Reading } from './reading.ts';
import { isWorkshopText } from './workshop/sections.ts';

/**
 * What a file holds:
 * - `mes`: a zone or a battle in the game's own format;
 * - `fragment`: text that those may pull in with `[LOADMES]`;
 * - `export`: a `.strings` or `.resjson` file that may hold a zone;
 * - `general`: the messages that all battles share, in either format;
 * - `unnumbered`: an export's battle text, which has no IDs;
 * - `workshop`: Hades Workshop text, which says for itself what it holds;
 * - `other`: menus, name tags, the mobile version of a zone, and all that is not game text.
 */
type Kind = 'mes' | 'fragment' | 'export' | 'general' | 'unnumbered' | 'workshop' | 'other';

/** A file or folder to read. */
export interface Source {
  path: string;
  /** An export in the game folder. It stands for the game's own text, and is not a mod. */
  stock: boolean;
}

export interface ScriptFile extends Source {
  kind: Kind;
  /** The code of the language folder that it lies in; null for a loose file. */
  language: string | null;
  /** The position of the source that led to it. */
  rank: number;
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

function kindOf(reading: Reading, path: string, chosen: boolean): Kind {
  const name = baseName(path);
  if (!/\.(?:mes|strings|resjson)$/i.test(name)) {
    if (!chosen && !/\.txt$/i.test(name)) return 'other';
    const head = reading.peek(path);
    // The user must hear why a file that they chose cannot be read.
    return (head === null ? chosen : isWorkshopText(head)) ? 'workshop' : 'other';
  }
  if (/^(?:follow\.mes|battlemessages\.(?:strings|resjson))$/i.test(name)) return 'general';
  if (/^battle\.(?:strings|resjson)$/i.test(name)) return 'unnumbered';
  const folder = baseName(parentOf(path));
  if (MENU_FOLDERS.test(folder) || /^71m\.mes$|(?:^field|_)tags\.\w+$/i.test(name)) return 'other';
  if (/^\d{1,9}\.mes$/i.test(name)) return 'mes';
  if (/\.mes$/i.test(name)) return 'fragment';
  const amongMenus = languageNamed(parentOf(path)) !== null && !/^\d/.test(name);
  return amongMenus ? 'other' : 'export';
}

/**
 * A translation export has its text twice, and the game reads the `.mes` copy. Of the other only
 * the battles are kept, to lie beneath it, because they alone mark which entries are names.
 */
function withoutSecondCopy(paths: readonly string[]): string[] {
  const roots = new Set(paths.map((path) => /^(.*)\/FF9_Data\/.*\.mes$/i.exec(path)?.[1]));
  return paths.filter((path) => {
    const root = /^(.*)\/HadesWorkshop\/(?:Field|Interface|Databases)\//i.exec(path)?.[1];
    return root === undefined || !roots.has(root);
  });
}

/** Mods are `.mes` files, and lie over exports. */
function heightOf({ path, kind }: ScriptFile): number {
  return /\.mes$/i.test(path) ? 2 : Number(kind === 'workshop');
}

/** `sources` and the result run from the lowest priority to the highest. */
export function findScriptFiles(reading: Reading, sources: readonly Source[]): ScriptFile[] {
  const files = new Map<string, ScriptFile>();
  for (const [rank, source] of sources.entries()) {
    const found = withoutSecondCopy([...filesUnder(reading.disk, source.path)])
      .map((path): ScriptFile => {
        const kind = kindOf(reading, path, path === source.path);
        const language = kind === 'workshop' || kind === 'other' ? null : languageOf(path);
        return { path, stock: source.stock, kind, language, rank };
      })
      .filter(({ kind }) => kind !== 'other')
      .sort((a, b) => heightOf(a) - heightOf(b));
    for (const file of found) {
      files.delete(file.path);
      files.set(file.path, file);
    }
  }
  return [...files.values()];
}
