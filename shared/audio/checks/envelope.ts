import type { Pcm } from '../pcm.ts';
import { decibelsOf } from './decibels.ts';

/** Below this there is only digital silence or dither, which says nothing about the room. */
export const BLANK_DB = -90;

/** The course of a take's level in dBFS, in frames of about 10 ms, without DC offset or rumble. */
export interface Envelope {
  frameSeconds: number;
  levels: Float32Array;
  /**
   * Bass, middle and treble, each averaged over three frames. An "f" that is lost in hum, or an
   * "m" that is lost in hiss, still stands out in one of them.
   */
  bands: Float32Array[];
}

/** Averages down to 32 kHz or less, which saves time and discounts noise too high to hear. */
function thinned({ samples, sampleRate }: Pcm): Pcm {
  const step = Math.ceil(sampleRate / 32_000);
  const thin = new Float32Array(Math.ceil(samples.length / step));
  for (let i = 0, from = 0; i < thin.length; i++) {
    const count = Math.min(step, samples.length - from);
    let sum = 0;
    for (let n = 0; n < count; n++) sum += samples[from++] ?? 0;
    // Starting from zero keeps a DC offset from ringing the filters.
    thin[i] = sum / count - (samples[0] ?? 0) || 0;
  }
  return { sampleRate: sampleRate / step, samples: thin };
}

/**
 * A two-pole Butterworth state-variable filter. It leaves in `samples` what lies above `hertz`,
 * and returns the power of what lies below and above it in each frame.
 */
function split({ samples, sampleRate }: Pcm, hertz: number, frame: number): [number[], number[]] {
  const g = Math.tan(Math.PI * Math.min(hertz / sampleRate, 0.45));
  const scale = 1 / (1 + g * (g + Math.SQRT2));
  const [below, above]: [number[], number[]] = [[], []];
  let bandState = 0;
  let lowState = 0;
  for (let from = 0; from < samples.length; from += frame) {
    const to = Math.min(from + frame, samples.length);
    let lowSum = 0;
    let highSum = 0;
    for (let i = from; i < to; i++) {
      const high = ((samples[i] ?? 0) - (g + Math.SQRT2) * bandState - lowState) * scale;
      const band = g * high + bandState;
      const low = g * band + lowState;
      bandState = g * high + band;
      lowState = g * band + low;
      samples[i] = high;
      lowSum += low * low;
      highSum += high * high;
    }
    // Left to decay in digital silence, the state turns subnormal and the arithmetic crawls.
    if (Math.abs(bandState) + Math.abs(lowState) < 1e-20) bandState = lowState = 0;
    below.push(lowSum / (to - from));
    above.push(highSum / (to - from));
  }
  return [below, above];
}

function smoothed(powers: number[]): Float32Array {
  return new Float32Array(
    powers.map((power, i) =>
      decibelsOf(((powers[i - 1] ?? power) + power + (powers[i + 1] ?? power)) / 3),
    ),
  );
}

export function envelopeOf(pcm: Pcm): Envelope {
  const thin = thinned(pcm);
  const frame = Math.max(1, Math.round(thin.sampleRate / 100));
  split(thin, 80, frame);
  const [, whole] = split(thin, 80, frame);
  const [bass] = split(thin, 600, frame);
  const [middle, treble] = split(thin, 2500, frame);
  return {
    frameSeconds: frame / thin.sampleRate,
    levels: new Float32Array(whole.map(decibelsOf)),
    bands: [bass, middle, treble].map(smoothed),
  };
}
