import type { LineName, NameIndex } from './file-match-names.ts';
import { isEnding, isNumber, keyOf, type Word } from './file-match-words.ts';

/** A stretch of a path's words, from `start` up to `end`. */
interface Span {
  start: number;
  end: number;
}

/** A stretch that spells a name of one or more lines. */
export interface Reading extends Span {
  names: LineName[];
}

/** Recorders and people number these, so the number after one is theirs. */
const NUMBERED =
  /^(?:track|recording|rec|memo|audio|voice|clip|untitled|session|day|batch|part|scene|chapter)$/;

/** Every stretch that ends in the file's own name, which begins at `first`, and is a key of `map`. */
export function spansIn<Value>(
  map: ReadonlyMap<string, Value>,
  words: readonly Word[],
  first: number,
): (Span & { value: Value })[] {
  const spans: (Span & { value: Value })[] = [];
  for (const [start, word] of words.entries()) {
    if (start < first && word.gap !== '/') continue;
    let key = keyOf(words.slice(start, first));
    for (let end = Math.max(start, first) + 1; end <= words.length; end++) {
      key += `${key && ' '}${words[end - 1]?.text ?? ''}`;
      const value = map.get(key);
      if (value !== undefined) spans.push({ start, end, value });
    }
  }
  return spans;
}

export function isWithin(inner: Span, outer: Span): boolean {
  return inner !== outer && outer.start <= inner.start && inner.end <= outer.end;
}

export function readingsOf(index: NameIndex, words: readonly Word[], first: number): Reading[] {
  return spansIn(index.names, words, first).flatMap(({ start, end, value }) => {
    // `47/4/1.wav` is not `47/4_1`.
    const names = value.filter((name) =>
      name.words.every(({ gap }, at) => gap === '/' || words[start + at]?.gap !== '/'),
    );
    return names.length > 0 ? [{ start, end, names }] : [];
  });
}

/** Whether the rest of the file's name is only names, endings, a running number and a take's. */
export function explainsName(
  { start, end }: Span,
  words: readonly Word[],
  first: number,
  known: { people: ReadonlySet<string>; script: ReadonlySet<string> },
): boolean {
  const unexplained = (part: readonly Word[]): Word[] =>
    part.filter(({ text }) => !isEnding(text) && (isNumber(text) || !known.people.has(text)));
  const isStranger = ({ text }: Word): boolean => !/\d/.test(text) && !known.script.has(text);
  const before = unexplained(words.slice(first, start)).filter(
    (word) => word.text !== 'of' && !isStranger(word),
  );
  const after = unexplained(words.slice(end));
  const isCounted =
    start > first &&
    NUMBERED.test(words[start - 1]?.text ?? '') &&
    isNumber(words[start]?.text ?? '');
  return (
    !isCounted &&
    /^(?!19\d\d|20\d\d)\d{0,4}$/.test(keyOf(before)) &&
    /^(?:[1-9]|1\d)?$/.test(keyOf(after))
  );
}

/**
 * A longer name hides one inside it, so `va_373_1` is not take 1 of `va_373`. The exception is an
 * extra number that is written unlike the rest, as in `va_373 1`, `va_373_01` or `12 - 47_4`.
 */
export function hides(outer: Reading, inner: Reading, words: readonly Word[]): boolean {
  if (!isWithin(inner, outer)) return false;
  const before = words.slice(outer.start, inner.start);
  const after = words.slice(inner.end, outer.end);
  if (![...before, ...after].every(({ text }) => isNumber(text))) return true;
  const own = (at: number): Word | undefined => outer.names[0]?.words[at - outer.start];
  const isPadded = words.some(
    (word, at) =>
      word.padded && (before.includes(word) || after.includes(word)) && !own(at)?.padded,
  );
  if (isPadded) return false;
  const isAlike = (at: number, beside: number): boolean =>
    [own(at)?.gap, words[beside]?.gap].includes(words[at]?.gap);
  const gap = words[inner.start]?.gap ?? '';
  const isBare = inner.names.every(({ reach }) => reach === 'bare');
  const joinsFront = isBare
    ? !/\s/.test(gap) || isAlike(inner.start, inner.start + 1)
    : gap !== '/' && isAlike(inner.start, inner.start + 1);
  const joinsBack = inner.names.every(({ stem }) => stem) || isAlike(inner.end, inner.end - 1);
  return (before.length === 0 || joinsFront) && (after.length === 0 || joinsBack);
}

/** A reading with too few folders gives way to one that overlaps it and has more. */
export function outweighs(strong: Reading, weak: Reading): boolean {
  const isWeak = ({ reach }: LineName): boolean => reach === 'bare' || reach === 'lookalike';
  return (
    strong.start < weak.start &&
    weak.start < strong.end &&
    !strong.names.every(isWeak) &&
    weak.names.every(isWeak) &&
    (!isWithin(weak, strong) || weak.names.every(({ reach }) => reach === 'lookalike'))
  );
}
