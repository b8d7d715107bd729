import { fold } from '../text/fold.ts';

/** A run of letters and digits in a path or a line's name. */
export interface Word {
  /** Folded, and a number without its leading zeros. */
  text: string;
  /** What stands between it and the word before. It is `/` at the start of a folder or file name. */
  gap: string;
  /** A number that had leading zeros. */
  padded: boolean;
}

const EXTENSION = /(?:\.(?:wav|wave|flac|mp3|ogg|oga|opus|m4a|mp4|aac|aif[fc]?))+$/i;
const ENDING =
  /^(?:(?:take|retake|tk|t|v|version|copy|alt|final|edit|fix)\d+|take|retake|redo|pickup|alt|final|new|edit|edited|fix|fixed|clean|cleaned|raw|copy|copie|kopie|copia|wav|flac|mp3|ogg|opus|m4a|aiff?)$/;

export function isNumber(text: string): boolean {
  return /^\d+$/.test(text);
}

/** What people and their programs add to tell the files of one line apart. */
export function isEnding(text: string): boolean {
  return ENDING.test(text);
}

export function withoutExtension(path: string): string {
  return path.replace(EXTENSION, '');
}

/** A number that is plainly a take's or a copy's is joined to that word, and so is no part of an ID. */
export function wordsOf(name: string): Word[] {
  const text = fold(name)
    .replace(/[([](\d{1,3})[)\]]/g, ' copy$1 ')
    .replace(/(?<=\d|\b[^\Waeiouy\d_]{4,7})(?=(?:take|final|v\d))/g, ' ')
    .replace(/(?<![a-z])(take|retake|tk|v|version|copy)[ _.#-]*(\d+)/g, '$1$2');
  return Array.from(text.matchAll(/([^\p{L}\p{N}\p{M}]*)([\p{L}\p{N}\p{M}]+)/gu), (found) => {
    const [, gap = '', word = ''] = found;
    const padded = /^0\d+$/.test(word);
    return {
      text: padded ? word.replace(/^0+(?=\d)/, '') : word,
      gap: found.index === 0 || /[/:]/.test(gap) ? '/' : gap,
      padded,
    };
  });
}

export function keyOf(words: readonly Word[]): string {
  return words.map(({ text }) => text).join(' ');
}

/** The words of each folder, and last those of the name itself. */
export function partsOf(words: readonly Word[]): Word[][] {
  const parts: Word[][] = [];
  for (const word of words) {
    if (word.gap === '/' || parts.length === 0) parts.push([word]);
    else parts.at(-1)?.push(word);
  }
  return parts;
}

/** Sorts the takes of a line as they were made, with those called final last. */
export function inTakeOrder<File>(files: readonly File[], pathOf: (file: File) => string): File[] {
  const collator = new Intl.Collator('en', { numeric: true });
  const isFinal = (text: string): number => Number(/\bfinal\d*\b/.test(text));
  return files
    .map((file) => {
      const parts = partsOf(wordsOf(withoutExtension(pathOf(file)))).map(keyOf);
      const name = parts.pop() ?? '';
      const folder = parts.join(' ');
      const take = Number(/\b(?:take|tk|t|v|version)(\d+)\b/.exec(name)?.[1] ?? 0);
      return { file, name, folder, take, final: 2 * isFinal(name) + isFinal(parts.at(-1) ?? '') };
    })
    .sort(
      (a, b) =>
        a.final - b.final ||
        collator.compare(a.folder, b.folder) ||
        a.take - b.take ||
        collator.compare(a.name, b.name),
    )
    .map(({ file }) => file);
}
