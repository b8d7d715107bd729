import type { Language } from '../../game.ts';
import { english, shortCode } from '../languages.ts';
import type { PackFiles } from './pack-files.ts';
import { textOf } from './pack-object.ts';

export interface Translations {
  /** By key in lower case. */
  texts: Map<string, string>;
  /** True if the pack has translation files, but none in the project's language. */
  lacksLanguage: boolean;
}

function jsonFilesIn(files: PackFiles, folder: string): string[] {
  return files
    .list(folder)
    .filter(({ name, kind }) => kind === 'file' && /^[^.].*\.json$/i.test(name))
    .map(({ name }) => `${folder}/${name}`);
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
  for (const path of [...own, ...filesOf('default')]) {
    for (const [key, value] of files.open(path)?.fields ?? []) {
      const text = textOf(value);
      if (text !== null && !texts.has(key.toLowerCase())) texts.set(key.toLowerCase(), text);
    }
  }
  return { texts, lacksLanguage: own.length === 0 && language.code !== english.code };
}
