import type { Language } from '../../game.ts';
import type { FieldAddress } from '../address.ts';
import { occasionOf } from '../variants/counts.ts';
import { kindOf, LONGEST_VARIANT_NAME, type FieldLine } from '../variants/variant.ts';
import type { Lookup } from './lookup.ts';

/** A field lookup in today's spelling. */
export interface AskedFor {
  plain: FieldAddress;
  /** In the order that Memoria tries them. */
  variants: string[];
}

const LOOKUP_ORDER = ['count', 'actor', 'speaker'];

/**
 * Until May 2025 a page and an actor were each a bare number, as a choice and a count still are.
 * `script` is the message's plain lines, which tell them apart. Null if no name is a plain one.
 */
export function askedFor(
  lookup: Lookup,
  script: readonly FieldLine[],
  language: Language,
): AskedFor | null {
  const key = { zone: Number(lookup.place), message: lookup.message ?? 0 };
  const isCount = (suffix: string): boolean => occasionOf(key, suffix.slice(1), language) !== null;
  const suffixes = lookup.paths.map((path) => path.replace(/^(?:[^/]*\/){3}va_\d+/i, ''));
  const [shortest = ''] = suffixes.toSorted((a, b) => a.length - b.length);
  const parts = /^(?:_P(\d{1,4}))?(?:_(\d{1,4}))?(?:_(\d{1,4}))?$/i.exec(
    isCount(shortest) ? '' : shortest,
  );
  if (!parts) return null;

  const numbers = parts
    .slice(1)
    .flatMap((part?: string) => (part === undefined ? [] : [Number(part)]));
  const hasPages =
    script.length > 0
      ? script.some(({ address }) => address.page !== null)
      : lookup.option === null && !lookup.listsPaths;
  const beginsWithPage =
    parts[1] !== undefined || numbers.length > 1 || (hasPages && lookup.option === null);
  const page = (beginsWithPage ? numbers.shift() : null) ?? null;

  const variants = suffixes
    .map((suffix) => {
      if (isCount(suffix)) return suffix.slice(1);
      const name = suffix.endsWith(shortest)
        ? suffix.slice(1, suffix.length - shortest.length)
        : '';
      return name.trim().replace(/^\d+$/, 'ID$&');
    })
    .filter((name) => name !== '' && name.length <= LONGEST_VARIANT_NAME)
    .sort((a, b) => LOOKUP_ORDER.indexOf(kindOf(a)) - LOOKUP_ORDER.indexOf(kindOf(b)));
  return { plain: { kind: 'field', ...key, page, option: numbers[0] ?? null }, variants };
}
