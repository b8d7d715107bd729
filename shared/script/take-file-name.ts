import { shortHash } from '../text/short-hash.ts';

/** With no vowel and no digit, a code is never a word, a month or an ending such as `v2`. */
const CODE_LETTERS = 'bcdfghjkmnpqrstvwxz';
const MAX_LABEL = 32;
/** A code only tells apart the IDs that have one label, which are many only if it lost letters. */
const CODE_LENGTH = { whole: 4, shortened: 7 };

function codeOf(lineId: string, length: number): string {
  const digits = parseInt(shortHash(lineId), 16).toString(CODE_LETTERS.length);
  return Array.from(digits.padStart(length, '0').slice(-length), (digit) =>
    CODE_LETTERS.charAt(parseInt(digit, CODE_LETTERS.length)),
  ).join('');
}

/**
 * The name, without extension, that an actor gives a line's recording: a readable label and a code,
 * as in `290-353-dngv`. The code closes the name, so a number after it is a take's and never part of
 * another line's name, and a mistyped label matches nothing. Sheets that are out with actors hold
 * these names, so they must never change.
 */
export function takeFileName(lineId: string): string {
  const key = lineId.replace(/^[^:]*\/(?=[^:/]*:)/, '');
  const words = (key.match(/[A-Za-z0-9]+/g) ?? ['line']).join('-').toLowerCase();
  const label = words.slice(0, MAX_LABEL).replace(/-$/, '');
  const whole = label === words && /^[ -~]*$/.test(key) && /[A-Za-z0-9]/.test(key);
  return `${label}-${codeOf(lineId, whole ? CODE_LENGTH.whole : CODE_LENGTH.shortened)}`;
}
