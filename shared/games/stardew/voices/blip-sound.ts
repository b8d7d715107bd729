import { storedTime } from '../../../audio/edit-time.ts';
import type { Edit } from '../../../audio/edit.ts';
import { durationOf, type Pcm } from '../../../audio/pcm.ts';
import type { Typing } from './typing.ts';

const SAMPLE_RATE = 44_100;
/** A blip starts and ends where it comes within 26 dB of its peak. */
const AUDIBLE = 0.05;
/** Seconds kept around that, which hold the fades at the ends of an edit. */
const MARGIN = { before: 0.005, after: 0.015 };
/** Seconds of silence that are worth cutting: about a frame of the game. */
const SLACK = 0.02;

/** Plays the part of the game's own typing sound, which Cuebooth does not have. */
export function standInSound(): Pcm {
  const samples = Float32Array.from({ length: 0.04 * SAMPLE_RATE }, (_, i) => {
    const time = i / SAMPLE_RATE;
    const swell = Math.min(1, time / 0.002) * Math.exp(-time / 0.007);
    return 0.25 * swell * Math.sin(2 * Math.PI * 660 * time);
  });
  return { sampleRate: SAMPLE_RATE, samples };
}

/** Blips overlap, and each plays to its end, even after the last letter. */
export function mixOf({ letters, blips }: Typing, sounds: Pcm[]): Pcm {
  const played = blips.flatMap((blip) => {
    const pcm = sounds[blip.sound];
    return pcm ? [{ ...blip, pcm, end: blip.at + durationOf(pcm) / blip.rate }] : [];
  });
  const seconds = played.reduce((most, { end }) => Math.max(most, end), letters.at(-1) ?? 0);
  const mix = new Float32Array(Math.ceil(seconds * SAMPLE_RATE) + 1);
  for (const { at, rate, volume, pcm } of played) {
    const step = (rate * pcm.sampleRate) / SAMPLE_RATE;
    let to = Math.round(at * SAMPLE_RATE);
    for (let from = 0; from < pcm.samples.length; from += step, to++) {
      const whole = Math.floor(from);
      const [here, next] = [pcm.samples[whole] ?? 0, pcm.samples[whole + 1] ?? 0];
      mix[to] = (mix[to] ?? 0) + volume * (here + (next - here) * (from - whole));
    }
  }
  return { sampleRate: SAMPLE_RATE, samples: mix };
}

/** `edit` without the silence around a blip, or null if it has none. `heard` is the edited sound. */
export function withoutSilence(edit: Edit, heard: Pcm): Edit | null {
  const { samples, sampleRate } = heard;
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  const audible = (sample: number): boolean => Math.abs(sample) >= peak * AUDIBLE;
  const start = samples.findIndex(audible) / sampleRate - MARGIN.before;
  const end = samples.findLastIndex(audible) / sampleRate + MARGIN.after;
  if (start < SLACK && durationOf(heard) - end < SLACK) return null;
  return { ...edit, keep: { start: storedTime(edit, start), end: storedTime(edit, end) } };
}
