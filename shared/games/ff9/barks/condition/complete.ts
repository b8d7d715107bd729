import type { Moment } from '../moments.ts';
import { CANDIDATE_TERMS, ENUM_PREFIXES, TERMS, type Term } from './scope.ts';
import { tokensOf, type Span } from './tokens.ts';

/** The names that could replace the one at the caret. Those that start as it does come first. */
export function completions(
  condition: string,
  caret: number,
  moment: Moment,
): Span & { terms: Term[] } {
  const tokens = tokensOf(condition).filter(({ start }) => start < caret);
  const word = tokens.at(-1);
  const inText = tokens.some(({ text }) => text === "'");
  if (word?.kind !== 'name' || word.end < caret || inText) {
    return { start: caret, end: caret, terms: [] };
  }
  const typed = condition.slice(word.start, caret).toLowerCase();
  const filtering = tokens.some(({ text }) => text === 'BattleUnitFilter');
  const place = ({ name }: Term): number => name.toLowerCase().indexOf(typed);
  const terms = [...TERMS, ...(filtering ? CANDIDATE_TERMS : []), ...ENUM_PREFIXES]
    .filter((term) => term.moments.includes(moment) && place(term) >= 0)
    .sort((a, b) => Math.sign(place(a)) - Math.sign(place(b)));
  return { start: word.start, end: word.end, terms };
}
