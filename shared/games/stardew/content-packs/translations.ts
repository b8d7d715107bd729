import type { Language } from '../../game.ts';
import { english, shortCode } from '../languages.ts';
import type { PackFiles } from './pack-files.ts';
import { textOf } from './pack-object.ts';

export interface Translations {
  /** By key in lower case. */
  texts: Map<string, string>;
  /** As they are spelled, by a beginning in lower case. */
  keysFrom: (beginning: string) => string[];
  /** True if the pack has no translation file in the project's language. */
  lacksLanguage: boolean;
}

function jsonFilesIn(files: PackFiles, folder: string): string[] {
  return files
    .list(folder)
    .filter(({ name, kind }) => kind === 'file' && /^[^.].*\.json$/i.test(name))
    .map(({ name }) => `${folder}/${name}`);
}

function firstFrom(sorted: string[], text: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? '') < text) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** As SMAPI does: sub-folders count only if `i18n` itself has no file, and fallback is by key. */
export function readTranslations(files: PackFiles, language: Language): Translations {
  const topLevel = jsonFilesIn(files, 'i18n');
  const filesOf = (locale: string): string[] =>
    topLevel.length > 0
      ? topLevel.filter((path) => path.toLowerCase() === `i18n/${locale}.json`)
      : jsonFilesIn(files, `i18n/${locale}`);
  const own = [...new Set([language.code.toLowerCase(), shortCode(language.code)])].flatMap(
    filesOf,
  );
  const texts = new Map<string, string>();
  const spellings = new Map<string, string>();
  for (const path of [...own, ...filesOf('default')]) {
    for (const [key, value] of files.open(path)?.fields ?? []) {
      const text = textOf(value);
      const id = key.toLowerCase();
      if (text === null || texts.has(id)) continue;
      texts.set(id, text);
      spellings.set(id, key);
    }
  }
  const sorted = [...texts.keys()].sort();
  const keysFrom = (beginning: string): string[] =>
    sorted
      .slice(firstFrom(sorted, beginning), firstFrom(sorted, `${beginning}\uffff`))
      .map((id) => spellings.get(id) ?? id);
  return { texts, keysFrom, lacksLanguage: own.length === 0 && language.code !== english.code };
}
