import { peakOf } from '../pcm.ts';
import { toDecibels } from './decibels.ts';

const REACH = 16;
/** A crest between samples is taken to be at most this many times its nearest sample. */
const MAX_RISE = 2;

/** Windowed sinc filters for the points a quarter, a half and three quarters after a sample. */
const BETWEEN = [0.25, 0.5, 0.75].map((fraction) =>
  Float64Array.from({ length: 2 * REACH }, (_, tap) => {
    const angle = Math.PI * (tap - REACH + 1 - fraction);
    return (Math.sin(angle) / angle) * Math.cos(angle / (2 * REACH)) ** 2;
  }),
);

function highestAfter(samples: Float32Array, index: number): number {
  const first = index - REACH + 1;
  const from = Math.max(0, -first);
  const to = Math.min(2 * REACH, samples.length - first);
  let highest = 0;
  for (const taps of BETWEEN) {
    let value = 0;
    for (let tap = from; tap < to; tap++) value += (taps[tap] ?? 0) * (samples[first + tap] ?? 0);
    highest = Math.max(highest, Math.abs(value));
  }
  return highest;
}

export interface Crest {
  index: number;
  /** Of the waveform around that sample, oversampled four times. */
  height: number;
}

/** The crests above `least`. Only the tops of waves are oversampled, which is what makes it quick. */
export function crestsAbove(samples: Float32Array, least: number): Crest[] {
  const crests: Crest[] = [];
  const candidate = least / MAX_RISE;
  for (let index = 0; index < samples.length; index++) {
    const sample = samples[index] ?? 0;
    const size = Math.abs(sample);
    if (size <= candidate) continue;
    const sign = Math.sign(sample);
    const before = sign * (samples[index - 1] ?? 0);
    const after = sign * (samples[index + 1] ?? 0);
    if (before > size || after > size) continue;
    // A wave that bends gently cannot rise far between two samples.
    if (size + (2 * size - before - after) / 2 <= least * 0.95) continue;
    const height = Math.max(size, highestAfter(samples, index - 1), highestAfter(samples, index));
    if (height > least) crests.push({ index, height });
  }
  return crests;
}

/** In dBTP; -Infinity for silence. */
export function truePeakOf(samples: Float32Array): number {
  const peak = peakOf(samples);
  return toDecibels(crestsAbove(samples, peak).reduce((a, b) => Math.max(a, b.height), peak));
}
