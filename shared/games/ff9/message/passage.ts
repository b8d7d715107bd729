import { spokenText, type SpokenText } from '../../../script/spoken-text.ts';
import type { StandIn } from './stand-ins.ts';

/** Holds a stand-in's place, so that rules about wording can be written on plain strings. */
export const SLOT = '\uFFFC';

/** One or more rows of a window, without tags. */
export interface Passage {
  text: string;
  /** One for each `SLOT` in `text`, in order. */
  standIns: StandIn[];
}

const BLANK_OR_RULED = /^(?:[─━=_]{4,})?$/;

export function joinRows(rows: readonly Passage[]): Passage {
  return {
    text: rows
      .map(({ text }) => text.trim())
      .filter((text) => !BLANK_OR_RULED.test(text))
      .join('\n'),
    standIns: rows.flatMap(({ standIns }) => standIns),
  };
}

const UNSPACED = '[\\u3000-\\u30ff\\u3400-\\u9fff\\uff00-\\uffef]';

/** A row break is no space in Japanese or Chinese, nor after the hyphen of a divided word. */
const TIGHT_BREAK = new RegExp(`\\n(?:(?<=${UNSPACED}\\n)|(?<=\\p{L}-\\n)(?=\\p{L}))`, 'gu');

/** Null if there is nothing to say. */
export function spokenTextOf({ text, standIns }: Passage): SpokenText | null {
  const pieces = text.replace(TIGHT_BREAK, '').split(SLOT);
  const hasWords = pieces.some((piece) => piece.trim() !== '');
  if (!hasWords && !standIns.some(({ speakable }) => speakable)) return null;
  return spokenText(pieces.flatMap((piece, index) => [piece, standIns[index] ?? '']));
}
