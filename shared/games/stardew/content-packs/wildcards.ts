import { andAll, is, type Fact } from './facts.ts';
import { gameSubject } from './game-tokens.ts';
import type { Reading } from './scope.ts';
import { parseToken, splitTokens } from './token-syntax.ts';

/** What each token would have to be, taking the shortest fit. Null if the name does not fit. */
function fit(parts: string[], name: string): string[] | null {
  const lower = name.toLowerCase();
  const [head = '', tail = ''] = [parts[0], parts.at(-1)];
  if (!lower.startsWith(head) || !lower.endsWith(tail)) return null;
  const values: string[] = [];
  let at = head.length;
  for (let position = 2; position < parts.length; position += 2) {
    const next = parts[position] ?? '';
    const end =
      position === parts.length - 1 ? name.length - tail.length : lower.indexOf(next, at + 1);
    if (end <= at) return null;
    values.push(name.slice(at, end));
    at = end + next.length;
  }
  return values;
}

const NUMERIC = /^(?:Day|DaysPlayed|Year|Time|Hearts|SkillLevel|FarmhouseUpgrade|Count|Round)$/i;

/**
 * Settles a name such as `gift.{{Spouse}}`, whose tokens have no value at import, as each of the
 * names that the pack has for it. Null if it has none.
 */
export function pickFitting(pattern: string, names: Iterable<string>, at: Reading): string | null {
  const parts = splitTokens(pattern);
  const tokens = parts.filter((_, position) => position % 2).map(parseToken);
  const lowerParts = parts.map((part) => part.toLowerCase());
  const fitting = new Map<string, Fact[]>();
  let tried = 0;
  for (const name of names) {
    tried++;
    const values = fit(lowerParts, name);
    if (!values) continue;
    const facts = tokens.flatMap(({ name: token, input }, index) => {
      const value = values[index] ?? '';
      if (NUMERIC.test(token) && !/^\d+$/.test(value)) return [];
      const { domain, ...subject } = gameSubject(token, input);
      return is(
        { ...subject, single: true, ...(domain && !/^query$/i.test(token) && { domain }) },
        value,
      );
    });
    if (facts.length === tokens.length && andAll([], facts)) fitting.set(name, facts);
  }
  at.pack.budget.spend('steps', tried >> 1);
  if (fitting.size === 0) return null;
  let open = [...fitting];
  tokens.forEach((_, index) => {
    const options = new Map(
      open
        .flatMap(([, facts]) => facts.slice(index, index + 1))
        .map((fact) => [fact.values[0], fact]),
    );
    const [value] = at.trial.pick([...options.values()]).values;
    open = open.filter(([, facts]) => facts[index]?.values[0] === value);
  });
  return open[0]?.[0] ?? null;
}
