import { SLOT } from '../message/passage.ts';
import { tokensOf, type Tag, type Token } from '../message/tags.ts';

const FILLED_IN: Tag['role'][] = ['character', 'partySlot', 'number', 'item', 'tableRow'];

/** Memoria takes any of these, anywhere in the page and in any language, as the sign of a name. */
const NAME_MARK = /\n[“「─]|[:：]\n/;

/** The row that Memoria takes for a speaker's name. */
export interface Heading {
  /** With a `SLOT` for each thing that the game fills in. */
  name: string;
  filledWith: Tag['role'][];
}

/** The page up to its first choice, without tags. */
function promptOf(tokens: Token[], wanted: number): { text: string; firstRow: Tag['role'][] } {
  const firstRow: Tag['role'][] = [];
  let [text, page] = ['', 0];
  for (const token of tokens) {
    if (typeof token !== 'string' && token.role === 'page') page += 1;
    if (page !== wanted) continue;
    if (typeof token === 'string') {
      text += token;
    } else if (token.role === 'choice') {
      return { text: text.slice(0, Math.max(text.lastIndexOf('\n'), 0)), firstRow };
    } else if (FILLED_IN.includes(token.role)) {
      if (!text.includes('\n')) firstRow.push(token.role);
      text += SLOT;
    }
  }
  return { text, firstRow };
}

/** Follows the engine and not common sense, as `speakerOf` does. Null if it finds no name. */
export function headingOf(source: string, page: number | null): Heading | null {
  const tokens = tokensOf(source.replaceAll('\r', ''));
  // The source of a line that was learnt from the log is its own page alone.
  const hasPages = tokens.some((token) => typeof token !== 'string' && token.role === 'page');
  const { text, firstRow } = promptOf(tokens, hasPages ? (page ?? 0) : 0);
  if (!NAME_MARK.test(text)) return null;
  const name = text.slice(0, text.indexOf('\n')).replace(/[:：]/g, '').trim();
  return { name, filledWith: firstRow };
}

/** Whether the name may belong to a different character each time. */
export function namesSeveral(heading: Heading | null): boolean {
  return heading?.filledWith.some((role) => role === 'tableRow' || role === 'partySlot') ?? false;
}
