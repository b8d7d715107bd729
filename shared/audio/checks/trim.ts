import type { Span } from '../edit.ts';

const LEAD = 0.12;
const TAIL = 0.2;
/** Noise hides the soft ends of words, so a noisy take gets up to this much more on each side. */
const NOISE_MARGIN = 0.15;

/**
 * The speech with a margin that stops short of any other sound, such as a key's click.
 * `clearance` is the decibels by which the speech stands above the noise.
 */
export function trimAround(speech: Span[], sounds: Span[], clearance: number, whole: Span): Span {
  const [first, last] = [speech[0], speech.at(-1)];
  if (!first || !last) return whole;
  const extra = NOISE_MARGIN * Math.min(1, Math.max(0, (35 - clearance) / 15));
  const before = sounds.findLast(({ end }) => end <= first.start)?.end ?? whole.start;
  const after = sounds.find(({ start }) => start >= last.end)?.start ?? whole.end;
  return {
    start: Math.max(before, first.start - LEAD - extra),
    end: Math.min(after, last.end + TAIL + extra),
  };
}
