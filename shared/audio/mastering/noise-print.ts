import type { Pcm } from '../pcm.ts';
import { biquad, runBiquad } from './biquad.ts';
import type { Spectra } from './spectra.ts';

/** The room is the level that this share of the take stays under, or this many frames if fewer. */
const QUIET_SHARE = 0.04;
const QUIET_FRAMES = 20;
/** A take that never rises this many times above its least power has no pause to learn from. */
const LEAST_CONTRAST = 4;
/** A power below the last bit of 16-bit audio: a gate or padding, and not the room. */
const DIGITAL_SILENCE = 1e-11;
const MAX_FRAMES = 64;
/**
 * A pause is quiet in all of these, or else a hummed "m" would pass for room under hiss, and an "s"
 * under rumble. `spread` is how far noise alone strays above its level: further in a narrow band.
 */
const BANDS = [
  { hertz: 300, spread: 3.5 },
  { hertz: 1400, spread: 2.2 },
  { hertz: 6000, spread: 1.6 },
];

/** The mean power of each frame; 0 if half of it is digital silence. */
function framePowers(samples: Float32Array, hop: number): number[] {
  const halves = Array.from({ length: Math.floor(samples.length / hop) }, (_, index) => {
    let sum = 0;
    for (let i = index * hop, end = i + hop; i < end; i++) sum += (samples[i] ?? 0) ** 2;
    return sum / hop;
  });
  return halves.map((first, index) => {
    const second = halves[index + 1] ?? 0;
    return Math.min(first, second) > DIGITAL_SILENCE ? (first + second) / 2 : 0;
  });
}

/** Where frames of room alone start. */
function roomFrames({ samples, sampleRate }: Pcm, hop: number): number[] {
  const live = framePowers(samples, hop).flatMap((power, frame) => (power > 0 ? [frame] : []));
  const rank = Math.min(QUIET_FRAMES, Math.floor(live.length * QUIET_SHARE));
  let quiet = live;
  let contrast = 0;
  for (const { hertz, spread } of BANDS) {
    const band = samples.slice();
    runBiquad(band, biquad(Math.min(hertz / sampleRate, 0.4), 1, { band: 1 }));
    const powers = framePowers(band, hop);
    const sorted = Float64Array.from(live, (frame) => powers[frame] ?? 0).sort();
    const room = Math.max(sorted[rank] ?? 0, DIGITAL_SILENCE);
    contrast = Math.max(contrast, (sorted.at(-1) ?? 0) / room);
    quiet = quiet.filter((frame) => (powers[frame] ?? 0) <= room * spread);
  }
  if (contrast < LEAST_CONTRAST) return [];
  const stride = Math.ceil(quiet.length / MAX_FRAMES);
  return quiet.filter((_, index) => index % stride === 0).map((frame) => frame * hop);
}

/** The power of the room's noise in each bin, from the take's pauses. Null if it has none. */
export function noisePrint(take: Pcm, spectra: Spectra): Float64Array | null {
  const starts = roomFrames(take, spectra.hop);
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
