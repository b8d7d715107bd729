import { piecesOf } from '../../../../text/rows.ts';
import { allowance } from '../../../allowance.ts';
import { languages } from '../../languages.ts';
import { limits } from '../../limits.ts';

/** `#HW newtext 3` and the text below it. */
export interface Entry {
  keyword: string;
  number: number;
  /** By language code. The key is null where the file names no language. */
  texts: Map<string | null, string>;
}

/** All that follows one `#HW fileid`. */
export interface Section {
  filetype: string;
  fileid: number;
  entries: Entry[];
}

const DIRECTIVE = /^[ \t]*#HW(?=\s|$)/m;

const ENTRY_KEYWORDS = ['newtext', 'text', 'universal', 'enemyname', 'attackname'];

/** Memoria writes the game's codes. Hades Workshop has three of its own, and its `en` is not US. */
const LANGUAGE_CODES = new Map([
  ...languages.map(({ code }): [string, string] => [code.toLowerCase(), code]),
  ...Object.entries({ en: 'UK', de: 'GR', sp: 'ES' }),
]);

/** The others hold menus, scripts and statistics. */
const TEXT_TYPES = ['TEXT', 'TEXT_BATTLE', 'TEXT_INTERFACE', 'UITEXT'];

export function isWorkshopText(text: string): boolean {
  return DIRECTIVE.test(text);
}

/** `faults` are the directives that could not be followed. Their text is left out. */
export function sectionsOf(file: string, text: string): { sections: Section[]; faults: string[] } {
  const sections: Section[] = [];
  const faults: string[] = [];
  let filetype: string | null = null;
  let language: string | null = null;
  let section: Section | null = null;
  let entry: Entry | null = null;
  const spend = allowance(limits.workshopEntries, 'entries in one file');
  const pieces = piecesOf(text, DIRECTIVE);
  // What stands before the first directive belongs to no entry.
  pieces.next();
  for (const piece of pieces) {
    const [row = ''] = piece.split('\n', 1);
    const [keyword = '', argument = ''] = row
      .replace(/\/\/.*/, '')
      .trim()
      .split(/\s+/, 2);
    const number = /^\d{1,9}$/.test(argument) ? Number(argument) : null;
    const fault = (): void => {
      spend(file, 1);
      faults.push(`#HW ${keyword} ${argument}`.slice(0, 40).trim());
    };
    // A file of several languages names each inside the entry.
    if (keyword !== 'language') entry = null;
    if (keyword === 'filetype') {
      [filetype, language, section] = [argument.toUpperCase(), null, null];
    } else if (filetype !== null && !TEXT_TYPES.includes(filetype)) {
      continue;
    } else if (keyword === 'language') {
      language = LANGUAGE_CODES.get(argument.toLowerCase()) ?? '';
      if (language === '') fault();
    } else if (keyword === 'fileid') {
      section = filetype && number !== null ? { filetype, fileid: number, entries: [] } : null;
      spend(file, 1);
      if (section) sections.push(section);
      else fault();
    } else if (section && number !== null && ENTRY_KEYWORDS.includes(keyword)) {
      entry = { keyword, number, texts: new Map() };
      spend(file, 1);
      section.entries.push(entry);
    } else {
      fault();
    }
    const body = piece.slice(row.length + 1).trimEnd();
    // The text of a new entry has yet to come if a language is named next.
    if (body !== '' && language !== '') entry?.texts.set(language, body);
  }
  return { sections, faults };
}
