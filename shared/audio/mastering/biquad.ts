import type { Pcm } from '../pcm.ts';

/** A second-order filter, scaled so that a0 is 1. */
export interface Biquad {
  b0: number;
  b1: number;
  b2: number;
  a1: number;
  a2: number;
}

/** Keeps a filter's state from decaying into denormal numbers, which are very slow. */
export const DENORMAL_GUARD = 1e-30;

/** The bilinear transform of (high·s² + band·s/q + low) / (s² + s/q + 1). */
export function biquad(
  cyclesPerSample: number,
  q: number,
  { high = 0, band = 0, low = 0 }: { high?: number; band?: number; low?: number },
): Biquad {
  const k = Math.tan(Math.PI * cyclesPerSample);
  const a0 = 1 + k / q + k * k;
  return {
    b0: (high + (band * k) / q + low * k * k) / a0,
    b1: (2 * (low * k * k - high)) / a0,
    b2: (high - (band * k) / q + low * k * k) / a0,
    a1: (2 * (k * k - 1)) / a0,
    a2: (1 - k / q + k * k) / a0,
  };
}

/** In place. */
export function runBiquad(samples: Float32Array, { b0, b1, b2, a1, a2 }: Biquad): void {
  let s1 = 0;
  let s2 = 0;
  for (let i = 0; i < samples.length; i++) {
    const x = (samples[i] ?? 0) + DENORMAL_GUARD;
    const y = b0 * x + s1;
    s1 = b1 * x + s2 - a1 * y;
    s2 = b2 * x - a2 * y;
    samples[i] = y;
  }
}

/** A Butterworth filter of even order, in place. */
export function filter(pcm: Pcm, pass: 'high' | 'low', hertz: number, order: number): void {
  for (let pole = 1; pole < order; pole += 2) {
    const q = 1 / (2 * Math.cos((pole * Math.PI) / (2 * order)));
    runBiquad(pcm.samples, biquad(hertz / pcm.sampleRate, q, { [pass]: 1 }));
  }
}
