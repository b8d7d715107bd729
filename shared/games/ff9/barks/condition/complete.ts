import type { Moment } from '../moments.ts';
import { CANDIDATE_TERMS, ENUM_PREFIXES, TERMS, type Term } from './scope.ts';
import { tokensOf, type Span } from './tokens.ts';

/** The names that could replace the one at the caret. An equal one comes first, then those that start with it. */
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
  const rank = ({ name }: Term): number =>
    name.length === typed.length ? 0 : name.toLowerCase().startsWith(typed) ? 1 : 2;
  const terms = [...TERMS, ...(filtering ? CANDIDATE_TERMS : []), ...ENUM_PREFIXES]
    .filter(({ name, moments }) => moments.includes(moment) && name.toLowerCase().includes(typed))
    .sort((a, b) => rank(a) - rank(b));
  return { start: word.start, end: word.end, terms };
}
