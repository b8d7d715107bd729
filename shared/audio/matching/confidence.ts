import type { Choice } from './best-path.ts';
import type { Burst } from './bursts.ts';
import type { Listener } from './listener.ts';
import { FRAMES_PER_SECOND } from './spectrogram.ts';
import { ANY_UNIT } from './voice-model.ts';

const CERTAINTY = 0.98;
/** In allowances: the evidence of the average frame, and the most that one stretch may lose. */
const GOOD_FIT = 0.3;
const WORST_LAPSE = 55;
/** Speech this close to a take may be one of its words. */
const CLEARANCE = 0.33 * FRAMES_PER_SECOND;
/** A word or two sound like too many others, unless they are read this near their place. */
const BRIEF = 1.1 * FRAMES_PER_SECOND;
const NEAR_LINES = 3;

/** The most evidence that is lost in one stretch, as over a word that the line does not have. */
function lapseOf(fits: Float32Array): number {
  let [worst, lost] = [0, 0];
  for (const fit of fits) {
    lost = Math.max(0, lost - fit);
    worst = Math.max(worst, lost);
  }
  return worst;
}

/**
 * Being the best line is not enough: it must fit well, fit throughout, and stand clear. `beside`
 * holds the takes just before and after.
 */
export function isConfident(
  take: Choice,
  beside: Choice[],
  bursts: Burst[],
  listener: Listener,
): boolean {
  const { first, last, line, certainty, evidence } = take;
  const pauseBefore = (burst: number): number =>
    (bursts[burst]?.from ?? Infinity) - (bursts[burst - 1]?.to ?? -Infinity);
  if (certainty < CERTAINTY || Math.min(pauseBefore(first), pauseBefore(last + 1)) < CLEARANCE) {
    return false;
  }
  const alignment = listener.align(bursts.slice(first, last + 1), line);
  if (!alignment) return false;
  const { units, fits } = alignment;
  const isInPlace = beside.some(
    (other) => other.line !== line && Math.abs(other.line - line) <= NEAR_LINES,
  );
  if (fits.length < BRIEF && !isInPlace) return false;
  // A stand-in counts for no more than a name's length, so that it cannot hide a remark.
  const open = units.filter((unit) => unit === ANY_UNIT).length;
  const frames = fits.length - Math.min(open, FRAMES_PER_SECOND / 2);
  const { allowance } = listener;
  return evidence > GOOD_FIT * allowance * frames && lapseOf(fits) < WORST_LAPSE * allowance;
}
