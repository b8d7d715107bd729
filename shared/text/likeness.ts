import { distance } from 'fastest-levenshtein';
import { fold } from './fold.ts';

/** From 0 for texts with nothing in common to 1 for the same letters. */
export function likeness(one: string, other: string): number {
  const [a, b] = [fold(one), fold(other)];
  return 1 - distance(a, b) / Math.max(a.length, b.length, 1);
}
