import type { PartyNames } from '../party.ts';
import { SLOT, type Passage } from './passage.ts';
import { standInFor } from './stand-ins.ts';
import { tokensOf, type Token } from './tags.ts';

/** What a window shows at one time. */
export interface Page {
  rows: Passage[];
  /** Empty rows are kept, because an option's voice is found by its position. */
  options: Passage[];
}

/** Control characters other than white space, and the character that marks a stand-in. */
const UNPRINTABLE = new RegExp(`[^\\P{Cc}\\s]|${SLOT}`, 'gu');

function pageOf(tokens: readonly Token[], party: PartyNames): Page {
  let row: Passage = { text: '', standIns: [] };
  const rows = [row];
  let firstOption: number | null = null;
  let afterOptions: number | null = null;
  for (const token of tokens) {
    if (typeof token === 'string') {
      for (const [index, text] of token.replace(UNPRINTABLE, '').split('\n').entries()) {
        if (index > 0) rows.push((row = { text: '', standIns: [] }));
        row.text += text;
      }
    } else if (token.role === 'choice') {
      firstOption ??= rows.length - 1;
    } else if (token.role === 'reset' && firstOption !== null) {
      afterOptions ??= rows.length - 1;
    } else if (token.role === 'gap') {
      row.text += ' ';
    } else {
      const standIn = standInFor(token, party);
      if (!standIn) continue;
      row.text += SLOT;
      row.standIns.push(standIn);
    }
  }
  if (firstOption === null) return { rows, options: [] };
  const options = rows.splice(firstOption, (afterOptions ?? rows.length) - firstOption);
  return { rows, options };
}

/** A name table has no pages: other messages quote its rows, and it is never shown. */
export function pagesOf(message: string, party: PartyNames): Page[] {
  let page: Token[] = [];
  const pages = [page];
  for (const token of tokensOf(message)) {
    const role = typeof token === 'string' ? null : token.role;
    if (role === 'table') return [];
    if (role === 'page') pages.push((page = []));
    else page.push(token);
  }
  return pages.map((tokens) => pageOf(tokens, party));
}

/** The rows that other messages can quote from this one. Empty if it is no table. */
export function tableRowsOf(message: string, party: PartyNames): Passage[] {
  const tokens = tokensOf(message);
  const start = tokens.findIndex((token) => typeof token !== 'string' && token.role === 'table');
  return start < 0 ? [] : pageOf(tokens.slice(start + 1), party).rows;
}
