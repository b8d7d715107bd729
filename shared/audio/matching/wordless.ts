import type { Burst } from './bursts.ts';
import type { Run } from './parts.ts';
import { isWordless, type Reference } from './reference.ts';
import { FRAMES_PER_SECOND } from './spectrogram.ts';

const LONGEST = 2.5 * FRAMES_PER_SECOND;

/**
 * Only its place tells a sigh for "..." from any other sound. A brief part between the takes of
 * that line's two neighbours gets the line, and stays doubtful.
 */
export function withWordless(
  runs: Run[],
  bursts: Burst[],
  { lines }: Reference,
  ids: string[],
): Run[] {
  const places = new Map<string | null | undefined, number>(ids.map((id, place) => [id, place]));
  return runs.map((run, i) => {
    const place = (places.get(runs[i - 1]?.line) ?? NaN) + 1;
    const [units, line] = [lines[place], ids[place]];
    const frames = (bursts[run.last]?.to ?? 0) - (bursts[run.first]?.from ?? 0);
    const isBetween = run.line === null && places.get(runs[i + 1]?.line) === place + 1;
    return isBetween && line && units && isWordless(units) && frames < LONGEST
      ? { ...run, line }
      : run;
  });
}
