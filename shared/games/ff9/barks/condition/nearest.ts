import { distance } from 'fastest-levenshtein';

/** The name that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, names: readonly string[]): string | undefined {
  let best: string | undefined;
  let least = Math.min(4, Math.floor(typed.length / 3) + 1);
  for (const name of names) {
    const edits = distance(typed.toLowerCase(), name.toLowerCase());
    if (edits < least) [best, least] = [name, edits];
  }
  return best;
}
