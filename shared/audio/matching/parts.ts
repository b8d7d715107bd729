import type { Part } from '../../api/split.ts';
import type { Burst } from './bursts.ts';
import { FRAMES_PER_SECOND } from './spectrogram.ts';

/** Seconds of room around the last audible sound, where the next part leaves that much. */
const LEAD = 0.15;
const TAIL = 0.25;
/** With no words to go by, a pause this long ends a part. */
const PARTING_PAUSE = 0.6 * FRAMES_PER_SECOND;
const LONGEST_PART = 60 * FRAMES_PER_SECOND;

/** The bursts from `first` to `last`, with what they were found to be. */
export type Run = { first: number; last: number } & Omit<Part, 'start' | 'end'>;

/** Adds runs with no line for the bursts that lie between `takes`. */
export function withUnmatched(bursts: Burst[], takes: Run[]): Run[] {
  const starts = new Map(takes.map((take) => [take.first, take]));
  const runs: Run[] = [];
  for (let at = 0; at < bursts.length; at = (runs.at(-1)?.last ?? at) + 1) {
    const [take, open] = [starts.get(at), runs.at(-1)];
    const { from = 0, to = 0 } = bursts[at] ?? {};
    if (take) runs.push(take);
    else if (
      open?.line === null &&
      from - (bursts[at - 1]?.to ?? 0) < PARTING_PAUSE &&
      to - (bursts[open.first]?.from ?? 0) < LONGEST_PART
    ) {
      open.last = at;
    } else runs.push({ first: at, last: at, line: null, confident: false, runnersUp: [] });
  }
  return runs;
}

export function partsOf(bursts: Burst[], runs: Run[], duration: number): Part[] {
  const startOf = (burst: number): number =>
    (bursts[burst]?.audible.from ?? Infinity) / FRAMES_PER_SECOND;
  const endOf = (burst: number): number =>
    (bursts[burst]?.audible.to ?? -Infinity) / FRAMES_PER_SECOND;
  const borderAfter = (burst: number): number =>
    (endOf(burst) * LEAD + startOf(burst + 1) * TAIL) / (LEAD + TAIL);
  const milliseconds = (seconds: number): number => Math.floor(seconds * 1000) / 1000;
  return runs.map(({ first, last, ...match }) => ({
    start: milliseconds(Math.max(0, startOf(first) - LEAD, borderAfter(first - 1))),
    end: milliseconds(Math.min(duration, endOf(last) + TAIL, borderAfter(last))),
    ...match,
  }));
}
