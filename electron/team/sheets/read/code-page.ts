import { Refusal } from '../../../../shared/refusal.ts';
import { decodeText, type DecodedText } from '../../../../shared/text/decode.ts';

/** Those in which spreadsheets save a plain CSV. */
const CODE_PAGES = [
  ...[1252, 1250, 1251, 1253, 1254, 1257].map((page) => `windows-${page}`),
  ...['macintosh', 'shift_jis', 'gbk', 'big5', 'euc-kr'],
];
const SAMPLE_BYTES = 2 ** 20;

export interface EncodingClues {
  /** The one that the user named. */
  named: string | undefined;
  /** That of the project's language. */
  usual: string;
  /** Text that the sheet is likely to repeat. */
  knownText(): string;
}

function foreignWords(text: string): Set<string> {
  return new Set(text.split(/[\s",;]+/).filter((word) => /[^\0-\x7f]/.test(word)));
}

function checked(encoding: string): string {
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    throw new Refusal(`"${encoding}" is not an encoding. Use a name such as windows-1252.`);
  }
}

/**
 * A code page depends on the computer that saved the sheet, not on the game's language. The one
 * that spells most of the project's own words wins, which works where letter statistics have too
 * little to go on.
 */
export function decodeSheet(bytes: Uint8Array, clues: EncodingClues): DecodedText {
  const decoded = decodeText(bytes, checked(clues.named ?? clues.usual));
  if (clues.named !== undefined || decoded.assumedEncoding !== checked(clues.usual)) return decoded;
  const known = foreignWords(clues.knownText());
  const [best] = [clues.usual, ...CODE_PAGES]
    .map((page) => {
      const words = foreignWords(new TextDecoder(page).decode(bytes.subarray(0, SAMPLE_BYTES)));
      return { page, score: [...words].filter((word) => known.has(word)).length };
    })
    .sort((a, b) => b.score - a.score);
  return best ? decodeText(bytes, best.page) : decoded;
}
