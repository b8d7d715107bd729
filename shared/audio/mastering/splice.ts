import { keptSpans, type Edit } from '../edit.ts';
import type { Pcm } from '../pcm.ts';

/** Long enough to hide a step in the waveform, and too short to blunt a consonant. */
const DECLICK_SECONDS = 0.004;

/** The kept spans as sample numbers. An edit may reach past the end of the sound. */
function keptRanges(edit: Edit, sampleRate: number, frames: number): [number, number][] {
  const at = (seconds: number): number => Math.min(frames, Math.round(seconds * sampleRate));
  return keptSpans(edit).map(({ start, end }) => [at(start), at(end)]);
}

export function keptFrames(edit: Edit, sampleRate: number, frames: number): number {
  return keptRanges(edit, sampleRate, frames).reduce((sum, [start, end]) => sum + end - start, 0);
}

/** Raised-cosine fades, in place. Neither is shorter than it takes to prevent a click. */
export function fade({ samples, sampleRate }: Pcm, fadeIn = 0, fadeOut = 0): void {
  const ramp = (seconds: number, from: number, step: number): void => {
    const wanted = Math.round(Math.max(seconds, DECLICK_SECONDS) * sampleRate);
    const length = Math.min(wanted, samples.length);
    for (let i = 0, at = from; i < length; i++, at += step) {
      samples[at] = (samples[at] ?? 0) * Math.sin((Math.PI * i) / (2 * length)) ** 2;
    }
  };
  ramp(fadeIn, 0, 1);
  ramp(fadeOut, samples.length - 1, -1);
}

function meanOf(samples: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < samples.length; i++) sum += samples[i] ?? 0;
  return sum / samples.length;
}

/**
 * Joins the kept spans, without the take's DC offset. Each fades at its own ends: a crossfade
 * would either shorten the result or let some of what was cut back in.
 */
export function splice({ samples: source, sampleRate }: Pcm, edit: Edit): Pcm {
  const samples = new Float32Array(keptFrames(edit, sampleRate, source.length));
  const offset = meanOf(source);
  let filled = 0;
  for (const [start, end] of keptRanges(edit, sampleRate, source.length)) {
    const part = samples.subarray(filled, (filled += end - start));
    for (let i = 0; i < part.length; i++) part[i] = (source[start + i] ?? 0) - offset;
    fade({ samples: part, sampleRate });
  }
  return { sampleRate, samples };
}
