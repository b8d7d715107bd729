import type { SceneLine } from '../../shared/api/review.ts';
import { readingTime } from '../../shared/audio/checks/reading-time.ts';

/** Whether a run through the scene stops at this line. */
export function isPlayed({ status, alternative }: SceneLine, everyAlternative: boolean): boolean {
  if (status === 'skipped' || status === 'unvoiceable') return false;
  return everyAlternative || alternative === null || alternative.place === 1;
}

/** The nearest line after or before the one at `index` that is played. */
export function neighbourOf(
  lines: SceneLine[],
  index: number,
  by: -1 | 1,
  everyAlternative: boolean,
): SceneLine | undefined {
  const played = (line: SceneLine): boolean => isPlayed(line, everyAlternative);
  return by > 0 ? lines.slice(index + 1).find(played) : lines.slice(0, index).findLast(played);
}

/** Seconds for which a line with no take stays up. Reading is quicker than speaking. */
export function holdOf(text: string): number {
  return 1 + readingTime(text).least * 1.5;
}
