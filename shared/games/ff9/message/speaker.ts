import type { Page } from './pages.ts';
import { SLOT, type Passage } from './passage.ts';

/** How speech begins below a name: English, Japanese, Italian and Spanish, a thought, fan text. */
const OPENS_SPEECH = /^\s*[“「─(（『«„"]/;

/** How a name ends in French, German and Chinese. */
const ENDS_NAME = /[:：]$/;

const LONGEST_NAME = { characters: 40, words: 6 };

/** Tells a name from the first row of a letter, a sign or a sentence that leads up to a quote. */
function looksLikeName(name: string): boolean {
  if (/^[?？]+$/.test(name)) return true;
  return (
    name.length <= LONGEST_NAME.characters &&
    name.split(' ').length <= LONGEST_NAME.words &&
    name.split(',').length <= 2 &&
    /^[\p{L}\p{N}]/u.test(name) &&
    !/[!！。…:：=]|\.\.|[,、?？]$/.test(name) &&
    // A full stop closes a sentence, unless it shortens a word as in "Cid Jr."
    !/\p{L}{3}\.$/u.test(name)
  );
}

function nameIn({ text, standIns }: Passage): string | null {
  if (standIns.some(({ asSpeaker }) => asSpeaker === null)) return null;
  const name = text
    .trim()
    .replace(ENDS_NAME, '')
    .split(SLOT)
    .map((piece, index) => piece + (standIns[index]?.asSpeaker ?? ''))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
  return looksLikeName(name) ? name : null;
}

/**
 * The name on a page's first row, if it is one. Memoria accepts its marks anywhere in the page,
 * which takes the heading of a letter for a name, so here they must be right beside the name.
 */
export function speakerOf({ rows: [first, second], options }: Page): string | null {
  if (!first) return null;
  const marked = ENDS_NAME.test(first.text.trim())
    ? second !== undefined || options.length > 0
    : second !== undefined && OPENS_SPEECH.test(second.text);
  return marked ? nameIn(first) : null;
}
