import type { Capture } from '../capture.ts';
import type { Span } from '../edit.ts';
import { durationOf, type Pcm } from '../pcm.ts';

/** Measurements of a take, stored with it for good. Times are seconds, and levels dBFS. */
export interface Analysis {
  trim: Span;
  /** Where someone speaks, in order. Empty for a silent take. */
  speech: Span[];
  speechDb: number;
  dropouts: Span[];
}

export function analyse(pcm: Pcm, capture: Capture | null): Analysis {
  const peak = pcm.samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 1e-6);
  const heard = (sample: number): boolean => Math.abs(sample) > Math.max(peak / 50, 0.001);
  const start = pcm.samples.findIndex(heard) / pcm.sampleRate;
  const end = (pcm.samples.findLastIndex(heard) + 1) / pcm.sampleRate;
  const duration = durationOf(pcm);
  return {
    trim: {
      start: Math.max(0, start - 0.15),
      end: start < 0 ? duration : Math.min(duration, end + 0.25),
    },
    speech: start < 0 ? [] : [{ start, end }],
    speechDb: 20 * Math.log10(peak) - 15,
    dropouts: (capture?.gaps ?? []).map((gap) => ({ start: gap, end: gap + 0.001 })),
  };
}
