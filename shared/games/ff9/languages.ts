import type { Language } from '../game.ts';

function western(code: string, name: string, tag: string, aliases: string[]): Language {
  return { code, name, tag, aliases, legacyEncoding: 'windows-1252' };
}

/** Each code is also the name of the language's text and voice folders. */
export const languages: readonly [Language, ...Language[]] = [
  western('US', 'English (US)', 'en-US', ['en', 'en-us', 'english']),
  western('UK', 'English (UK)', 'en-GB', ['gb', 'en-gb', 'en-uk']),
  {
    code: 'JP',
    name: 'Japanese',
    tag: 'ja',
    aliases: ['ja', 'ja-jp', 'japanese'],
    legacyEncoding: 'shift_jis',
  },
  western('GR', 'German', 'de', ['de', 'de-de', 'german']),
  western('FR', 'French', 'fr', ['fr-fr', 'french']),
  western('IT', 'Italian', 'it', ['it-it', 'italian']),
  western('ES', 'Spanish', 'es', ['sp', 'es-es', 'spanish']),
];
