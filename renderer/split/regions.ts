import { becomesTake, type Region } from '../../shared/api/split-session.ts';

/* Each correction gives a new list, or the same list if there was nothing to change. */

/** Seconds. */
const SHORTEST = 0.05;

export type Edge = 'start' | 'end';

/** What a part needs from the user, most pressing first. */
export const STANDINGS = ['doubtful', 'unmatched', 'ready', 'discarded'] as const;
export type Standing = (typeof STANDINGS)[number];

export function standingOf(part: Region): Standing {
  if (part.state === 'discarded') return 'discarded';
  if (part.line === null) return 'unmatched';
  return becomesTake(part) ? 'ready' : 'doubtful';
}

export function doubtfulFirst(regions: Region[]): Region[] {
  const rank = (part: Region): number => STANDINGS.indexOf(standingOf(part));
  return regions.toSorted((a, b) => rank(a) - rank(b));
}

export function tally(regions: Region[]): Record<Standing, number> {
  const counts = { doubtful: 0, unmatched: 0, ready: 0, discarded: 0 };
  for (const part of regions) counts[standingOf(part)]++;
  return counts;
}

function isOpen(part: Region): boolean {
  return part.state !== 'discarded' && !becomesTake(part);
}

/** The part to look at once `id` is settled: the next of its kind, or else any that is still open. */
export function nextOpen(regions: Region[], id: number): Region | undefined {
  const queue = doubtfulFirst(regions).filter(isOpen);
  const at = queue.findIndex((part) => part.id === id);
  return queue[at + 1] ?? queue.find((part) => part.id !== id);
}

function revise(
  regions: Region[],
  id: number,
  change: (part: Region, index: number) => Partial<Region>,
): Region[] {
  const index = regions.findIndex((part) => part.id === id);
  const part = regions[index];
  if (!part) return regions;
  const revised = { ...part, ...change(part, index) };
  return JSON.stringify(revised) === JSON.stringify(part) ? regions : regions.with(index, revised);
}

/** An edge stops at its neighbour, at the ends of the recording, and short of the other edge. */
export function moveEdge(
  regions: Region[],
  id: number,
  edge: Edge,
  time: number,
  duration: number,
): Region[] {
  return revise(regions, id, ({ start, end }, index) =>
    edge === 'start'
      ? { start: Math.max(regions[index - 1]?.end ?? 0, Math.min(time, end - SHORTEST)) }
      : { end: Math.min(regions[index + 1]?.start ?? duration, Math.max(time, start + SHORTEST)) },
  );
}

/** The line that it had becomes the first runner-up. */
export function assign(regions: Region[], id: number, line: string): Region[] {
  return revise(regions, id, (part) => {
    const others = [...(part.line === null ? [] : [part.line]), ...part.runnersUp];
    return { line, state: 'confirmed', runnersUp: others.filter((other) => other !== line) };
  });
}

export function confirm(regions: Region[], id: number): Region[] {
  return revise(regions, id, ({ line }) => (line === null ? {} : { state: 'confirmed' }));
}

/** A part that is brought back is in doubt. */
export function toggleDiscarded(regions: Region[], id: number): Region[] {
  return revise(regions, id, ({ state }) => ({
    state: state === 'discarded' ? 'doubtful' : 'discarded',
  }));
}

/** Both halves are in doubt, because the match was made for the whole. */
export function splitAt(regions: Region[], id: number, time: number): Region[] {
  const index = regions.findIndex((part) => part.id === id);
  const part = regions[index];
  if (!part || time < part.start + SHORTEST || time > part.end - SHORTEST) return regions;
  const unused = regions.reduce((highest, other) => Math.max(highest, other.id), 0) + 1;
  const half: Region = { ...part, state: 'doubtful' };
  return regions.toSpliced(index, 1, { ...half, end: time }, { ...half, id: unused, start: time });
}

/** The whole is in doubt, and has the likelier of the two lines. */
export function joinWithNext(regions: Region[], id: number): Region[] {
  const index = regions.findIndex((part) => part.id === id);
  const [first, second] = [regions[index], regions[index + 1]];
  if (!first || !second) return regions;
  const both = becomesTake(second) && !becomesTake(first) ? [second, first] : [first, second];
  const line = both.find((part) => part.line !== null)?.line ?? null;
  const named = [...both.map((part) => part.line), ...both.flatMap((part) => part.runnersUp)];
  const runnersUp = [...new Set(named)].flatMap((other) => (other && other !== line ? other : []));
  const whole: Region = { ...first, end: second.end, line, runnersUp, state: 'doubtful' };
  return regions.toSpliced(index, 2, whole);
}

/** The line of the last take before this part, and the line after that. The first take is of `firstLine`. */
export function linesInOrder(
  regions: Region[],
  id: number,
  script: { id: string }[],
  firstLine?: string,
): { same: string | undefined; next: string | undefined } {
  const earlier = regions.slice(
    0,
    regions.findIndex((part) => part.id === id),
  );
  const same = earlier.findLast(becomesTake)?.line;
  if (same === undefined && script.some((line) => line.id === firstLine)) {
    return { same, next: firstLine };
  }
  return { same, next: script[script.findIndex((line) => line.id === same) + 1]?.id };
}

/** The middle of the quietest fifth of a second, away from the silence at the part's own edges. */
export function quietestMoment(
  peaks: Float32Array,
  perSecond: number,
  { start, end }: Region,
): number {
  const margin = Math.min(0.5, (end - start) / 3);
  const reach = Math.ceil(perSecond / 10);
  let best = { time: (start + end) / 2, level: Infinity };
  for (let at = Math.ceil((start + margin) * perSecond); at < (end - margin) * perSecond; at++) {
    const around = peaks.subarray(Math.max(0, at - reach), at + reach);
    const level = around.reduce((sum, peak) => sum + peak, 0);
    if (level < best.level) best = { time: at / perSecond, level };
  }
  return best.time;
}
