import { Refusal } from '../../../refusal.ts';
import { limits } from './limits.ts';
import { quoted } from './problems.ts';

type Value = string | number | boolean;

const WORD = /'(?:[^']|'')*'|\d*\.?\d+|\w+|<=|>=|<>|!=|\S/g;
const COMPARISON = 4;
const RANKS = new Map(
  [
    ['OR'],
    ['AND'],
    [],
    ['=', '<>', '!=', '<', '>', '<=', '>=', 'IN', 'LIKE', 'NOT'],
    ['+', '-'],
    ['*', '/', '%'],
  ].flatMap((operators, rank) => operators.map((operator) => [operator, rank + 1] as const)),
);

const lower = (value: Value): string => String(value).toLowerCase();
const isTrue = (value: Value): boolean => lower(value) === 'true';

function compare(a: Value, b: Value): number {
  if (typeof a === 'number' || typeof b === 'number') return Number(a) - Number(b);
  return lower(a) === lower(b) ? 0 : lower(a) < lower(b) ? -1 : 1;
}

/** A wildcard may stand only at either end. */
function isLike(value: string, pattern: string): boolean {
  const middle = pattern.replace(/^[*%]|[*%]$/g, '');
  const [before, after] = [/^[*%]/.test(pattern), /[*%]$/.test(pattern)];
  if (before) return after ? value.includes(middle) : value.endsWith(middle);
  return after ? value.startsWith(middle) : value === middle;
}

const OPERATIONS: Record<string, (a: Value, b: Value) => Value> = {
  OR: (a, b) => isTrue(a) || isTrue(b),
  AND: (a, b) => isTrue(a) && isTrue(b),
  LIKE: (a, b) => isLike(lower(a), lower(b)),
  '=': (a, b) => compare(a, b) === 0,
  '<>': (a, b) => compare(a, b) !== 0,
  '!=': (a, b) => compare(a, b) !== 0,
  '<': (a, b) => compare(a, b) < 0,
  '>': (a, b) => compare(a, b) > 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>=': (a, b) => compare(a, b) >= 0,
  '+': (a, b) => (typeof a === 'number' ? a + Number(b) : String(a) + String(b)),
  '-': (a, b) => Number(a) - Number(b),
  '*': (a, b) => Number(a) * Number(b),
  '/': (a, b) => Number(a) / Number(b),
  '%': (a, b) => Number(a) % Number(b),
};

/** The value of a `Query` whose tokens are all filled in. Its syntax is .NET's for data columns. */
export function evaluateQuery(query: string): string {
  const words = query.match(WORD) ?? [];
  let at = 0;
  const fail = (): never => {
    throw new Refusal(`The query ${quoted(query)} cannot be worked out.`);
  };
  const take = (word: string): boolean => words[at]?.toUpperCase() === word && ++at > 0;

  function operand(depth: number): Value {
    if (depth > limits.tokenDepth) fail();
    if (take('NOT')) return !isTrue(expression(COMPARISON, depth + 1));
    if (take('-')) return -Number(operand(depth + 1));
    if (take('(')) {
      const value = expression(1, depth + 1);
      return take(')') ? value : fail();
    }
    const word = words[at++] ?? fail();
    if (/^'.*'$/s.test(word)) return word.slice(1, -1).replaceAll("''", "'");
    if (/^(?:true|false)$/i.test(word)) return isTrue(word);
    return Number.isNaN(Number(word)) ? fail() : Number(word);
  }

  function isListed(value: Value, depth: number): boolean {
    if (!take('(')) fail();
    const items: Value[] = [];
    do items.push(expression(1, depth + 1));
    while (take(','));
    return take(')') ? items.some((item) => compare(value, item) === 0) : fail();
  }

  function expression(lowest: number, depth: number): Value {
    let value = operand(depth);
    for (;;) {
      const rank = RANKS.get(words[at]?.toUpperCase() ?? '') ?? 0;
      if (rank < lowest) return value;
      const negated = take('NOT');
      const operator = words[at++]?.toUpperCase() ?? '';
      value =
        operator === 'IN'
          ? isListed(value, depth)
          : (OPERATIONS[operator] ?? fail())(value, expression(rank + 1, depth + 1));
      if (negated) value = !isTrue(value);
    }
  }

  const value = expression(1, 0);
  return at < words.length ? fail() : String(value);
}
