import type { Span } from '../edit.ts';
import type { Pcm } from '../pcm.ts';

/** One side of the wave, since a DC offset or a failing amplifier clips one side alone. */
interface Side extends Pcm {
  sign: 1 | -1;
  peak: number;
}

/** A swing of the wave up to a ceiling, and its width in samples at three heights. */
interface Crest extends Span {
  plateau: number;
  top: number;
  base: number;
}

/** Fewer crests than these can be flat by chance. */
const LEAST_PLATEAUS = 2;
const LEAST_SQUARES = 8;
/** Top over base. A rounded crest has 0.48, and a square one 1. */
const SQUARE = 0.58;
/** Less clipping than either of these goes unheard once a codec has rounded it off. */
const LEAST_SMEARED = { shareOfSpeech: 0.0015, seconds: 0.02 };
const BINS = 50;

function crestsAt({ samples, sampleRate, sign }: Side, ceiling: number): Crest[] {
  const height = (i: number): number => (sign * (samples[i] ?? 0)) / ceiling;
  const crests: Crest[] = [];
  for (let i = 0; i < samples.length; i++) {
    if (!(sign * (samples[i] ?? 0) > ceiling * 0.95)) continue;
    while (height(i - 1) > 0.4) i--;
    const crest = { start: i / sampleRate, end: 0, plateau: 0, top: 0, base: 0 };
    for (; height(i) > 0.4; i++) {
      if (height(i) >= 0.9995) crest.plateau++;
      if (height(i) >= 0.85) crest.top++;
      crest.base++;
    }
    crest.end = i / sampleRate;
    crests.push(crest);
  }
  return crests;
}

/** Clipping as it was recorded, at whatever level it is now. */
function plateaus(side: Side): Span[] {
  // A rounded crest is at its peak for a seventeenth of its top's width.
  const flat = crestsAt(side, side.peak).filter(
    ({ plateau, top }) => plateau >= 3 && plateau > top / 4,
  );
  return flat.length >= LEAST_PLATEAUS ? flat : [];
}

/**
 * A codec or a resampler ripples the plateaus and overshoots them. But the higher the level, the
 * fewer samples of clean speech reach it, so a heap of them still marks the old ceiling.
 */
function smearedCeiling(side: Side, speechSeconds: number): number | null {
  const { samples, sampleRate, sign, peak } = side;
  const counts = new Uint32Array(BINS + 1);
  const scale = (sign * BINS) / peak;
  for (let i = 0; i < samples.length; i++) {
    const bin = (samples[i] ?? 0) * scale;
    if (bin >= BINS / 4) counts[bin | 0] = (counts[bin | 0] ?? 0) + 1;
  }
  const around = (bin: number): number =>
    (counts[bin - 1] ?? 0) + (counts[bin] ?? 0) + (counts[bin + 1] ?? 0);
  let most =
    sampleRate * Math.min(LEAST_SMEARED.seconds, LEAST_SMEARED.shareOfSpeech * speechSeconds);
  let ceiling = null;
  for (let bin = BINS * 0.4; bin < BINS; bin++) {
    const below = around(bin - 4);
    const heaped = around(bin) > Math.max(below * 1.5, around(bin + 4) * 6);
    if (heaped && around(bin) - below > most) {
      most = around(bin) - below;
      ceiling = ((bin + 0.5) * peak) / BINS;
    }
  }
  return ceiling;
}

function smeared(side: Side, speechSeconds: number): Span[] {
  const ceiling = smearedCeiling(side, speechSeconds);
  const crests = ceiling === null ? [] : crestsAt(side, ceiling);
  // A steady note also heaps its samples at one level, but with rounded crests.
  const squares = crests.filter(({ top, base }) => top >= 4 && top / (base + 1) >= SQUARE);
  return squares.length >= Math.max(LEAST_SQUARES, crests.length * 0.08) ? crests : [];
}

/** Goes by the shape of the wave and not by its level, which may have been changed since. */
export function clippedSpans({ samples, sampleRate }: Pcm, speechSeconds: number): Span[] {
  let highest = 0;
  let lowest = 0;
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i] ?? 0;
    if (sample > highest) highest = sample;
    if (sample < lowest) lowest = sample;
  }
  const sides: Side[] = [
    { samples, sampleRate, sign: 1, peak: highest },
    { samples, sampleRate, sign: -1, peak: -lowest },
  ];
  return sides
    .filter(({ peak }) => peak > 0)
    .flatMap((side) => {
      const flat = plateaus(side);
      return flat.length > 0 ? flat : smeared(side, speechSeconds);
    });
}
