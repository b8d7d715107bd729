import type { Pcm } from '../pcm.ts';
import { biquad, DENORMAL_GUARD, type Biquad } from './biquad.ts';

// ITU-R BS.1770: the K-weighted power of 400 ms blocks that start every 100 ms, gated twice.

const STEP_SECONDS = 0.1;
const STEPS_PER_BLOCK = 4;
export const BLOCK_SECONDS = STEP_SECONDS * STEPS_PER_BLOCK;
const CALIBRATION = -0.691;
export const ABSOLUTE_GATE = -70;
export const RELATIVE_GATE = -10;

/** The standard lists coefficients for 48 kHz only. These are the analogue filters behind them. */
function kWeighting(sampleRate: number): [Biquad, Biquad] {
  const high = 10 ** (3.99984385 / 20);
  const shelf = { high, band: high ** 0.49966677, low: 1 };
  return [
    biquad(1681.974451 / sampleRate, 0.70717524, shelf),
    biquad(38.135471 / sampleRate, 0.50032704, { high: 1.004995 }),
  ];
}

/** The K-weighted energy of each step, divided by a whole step's length. The last may be short. */
export function weightedSteps({ samples, sampleRate }: Pcm): number[] {
  const [{ b0, b1, b2, a1, a2 }, { b0: c0, a1: d1, a2: d2 }] = kWeighting(sampleRate);
  const length = Math.round(STEP_SECONDS * sampleRate);
  const steps: number[] = [];
  let s1 = 0;
  let s2 = 0;
  let t1 = 0;
  let t2 = 0;
  for (let start = 0; start < samples.length; start += length) {
    const end = Math.min(start + length, samples.length);
    let energy = 0;
    for (let i = start; i < end; i++) {
      const x = (samples[i] ?? 0) + DENORMAL_GUARD;
      const y = b0 * x + s1;
      s1 = b1 * x + s2 - a1 * y;
      s2 = b2 * x - a2 * y;
      const scaled = c0 * y;
      const z = scaled + t1;
      t1 = t2 - 2 * scaled - d1 * z;
      t2 = scaled - d2 * z;
      energy += z * z;
    }
    steps.push(energy / length);
  }
  return steps;
}

function sum(values: number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

/** The powers of the blocks in `seconds`, which may run on into silence. A short clip is one block. */
export function blocksOf(steps: number[], seconds: number): number[] {
  const count = Math.floor(seconds / STEP_SECONDS + 1e-9) - STEPS_PER_BLOCK + 1;
  if (count < 1) return [(sum(steps) * STEP_SECONDS) / seconds];
  return Array.from(
    { length: count },
    (_, first) => sum(steps.slice(first, first + STEPS_PER_BLOCK)) / STEPS_PER_BLOCK,
  );
}

function loudnessAbove(blocks: number[], gate: number): number {
  const least = 10 ** ((gate - CALIBRATION) / 10);
  const heard = blocks.filter((power) => power > least);
  return CALIBRATION + 10 * Math.log10(sum(heard) / Math.max(1, heard.length));
}

export function gatedLoudness(blocks: number[], absolute: number, relative: number): number {
  return loudnessAbove(blocks, Math.max(absolute, loudnessAbove(blocks, absolute) + relative));
}
