import type { Pcm } from '../pcm.ts';
import type { Spectra } from './spectra.ts';

/** The room is the level that this share of the take stays under, or this many frames if fewer. */
const QUIET_SHARE = 0.04;
const QUIET_FRAMES = 20;
/** The rest are ratios of power. Frames up to this far above the room's level are room too. */
const ROOM_SPREAD = 1.6;
/** A take that never rises this far has no pause to learn from. */
const LEAST_CONTRAST = 4;
/** Below the last bit of 16-bit audio: a gate or padding, and not the room. */
const DIGITAL_SILENCE = 1e-11;
const MAX_FRAMES = 64;

/** Of the differences between samples, so that rumble does not sway it and a soft "s" does. */
function brightPower(samples: Float32Array, start: number, size: number): number {
  let sum = 0;
  for (let i = start + 1; i < start + size; i++) {
    const step = (samples[i] ?? 0) - (samples[i - 1] ?? 0);
    sum += step * step;
  }
  return sum / size;
}

function roomFrames({ samples }: Pcm, { size, hop }: Spectra): number[] {
  const halves = Array.from({ length: Math.floor(samples.length / hop) }, (_, index) =>
    brightPower(samples, index * hop, hop),
  );
  const frames = halves.flatMap((first, index) => {
    const second = halves[index + 1] ?? 0;
    const isLive = Math.min(first, second) > DIGITAL_SILENCE;
    return isLive ? [{ start: index * hop, power: ((first + second) * hop) / size }] : [];
  });
  const powers = Float64Array.from(frames, ({ power }) => power).sort();
  const room = powers[Math.min(QUIET_FRAMES, Math.floor(powers.length * QUIET_SHARE))] ?? 0;
  if ((powers.at(-1) ?? 0) <= room * LEAST_CONTRAST) return [];
  const quiet = frames.filter(({ power }) => power <= room * ROOM_SPREAD);
  const stride = Math.ceil(quiet.length / MAX_FRAMES);
  return quiet.filter((_, index) => index % stride === 0).map(({ start }) => start);
}

/** The power of the room's noise in each bin, from the take's pauses. Null if it has none. */
export function noisePrint(take: Pcm, spectra: Spectra): Float64Array | null {
  const starts = roomFrames(take, spectra);
  if (starts.length === 0) return null;
  const sums = new Float64Array(spectra.power.length);
  for (const start of starts) {
    spectra.read(take.samples, start);
    for (let bin = 0; bin < sums.length; bin++) {
      sums[bin] = (sums[bin] ?? 0) + (spectra.power[bin] ?? 0);
    }
  }
  // A bin that is low by chance would whistle. One that stands out may be hum, and stays high.
  return sums.map((own, bin) => {
    const around = ((sums[bin - 1] ?? own) + own + (sums[bin + 1] ?? own)) / 3;
    return Math.max(own, around, DIGITAL_SILENCE) / starts.length;
  });
}
