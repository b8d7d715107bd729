import type { Pcm } from '../pcm.ts';
import { fromDecibels } from './decibels.ts';
import { noisePrint } from './noise-print.ts';
import { Spectra } from './spectra.ts';

/** The noise is turned down and not removed: an even remainder hides what would warble. */
const LEAST_GAIN = fromDecibels(-15);
/** How much of a bin's estimate comes from the frame before. */
const MEMORY = 0.97;
/** Bins either side that make up a band. */
const BAND_REACH = 12;
/** Noise alone hardly ever lifts a whole band this many times above its mean. */
const BAND_THRESHOLD = 2;

/**
 * Each bin gets the higher of two gains. A Wiener gain with Ephraim and Malah's decision-directed
 * estimate keeps harmonics and does not flicker, but it opens late and misses weak, wide sounds.
 * The gain of the bin's band opens at once for those, which are the consonants.
 */
function chooseGains(ratios: Float64Array, voice: Float64Array, gains: Float64Array): void {
  const bins = ratios.length;
  let band = ratios.subarray(0, BAND_REACH).reduce((a, b) => a + b, 0);
  for (let bin = 0; bin < bins; bin++) {
    if (bin + BAND_REACH < bins) band += ratios[bin + BAND_REACH] ?? 0;
    if (bin > BAND_REACH) band -= ratios[bin - BAND_REACH - 1] ?? 0;
    const ratio = ratios[bin] ?? 0;
    const expected = MEMORY * (voice[bin] ?? 0) + (1 - MEMORY) * Math.max(0, ratio - 1);
    const narrow = expected / (1 + expected);
    const noiseShare = (BAND_THRESHOLD * (2 * BAND_REACH + 1)) / Math.max(band, 1);
    voice[bin] = narrow * narrow * ratio;
    gains[bin] = Math.max(LEAST_GAIN, narrow, 1 - noiseShare * noiseShare);
  }
}

/** Turns down steady noise in `sound`, having learnt it from the whole `take` that it came from. */
export function reduceNoise(sound: Pcm, take: Pcm): Pcm {
  const spectra = new Spectra(take.sampleRate);
  const noise = noisePrint(take, spectra);
  if (!noise) return sound;
  const { hop, power } = spectra;
  const samples = new Float32Array(sound.samples.length);
  // Both are powers, as multiples of the noise's.
  const ratios = new Float64Array(noise.length);
  const voice = new Float64Array(noise.length);
  const gains = new Float64Array(noise.length);
  for (let start = -hop; start < samples.length; start += hop) {
    spectra.read(sound.samples, start);
    for (let bin = 0; bin < ratios.length; bin++)
      ratios[bin] = (power[bin] ?? 0) / (noise[bin] ?? 1);
    chooseGains(ratios, voice, gains);
    spectra.add(samples, start, gains);
  }
  return { sampleRate: sound.sampleRate, samples };
}
