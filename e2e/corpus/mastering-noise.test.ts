import { describe, expect, test } from 'vitest';
import { reduceNoise } from '../../shared/audio/mastering/noise-reduction.ts';
import { Spectra } from '../../shared/audio/mastering/spectra.ts';
import { levelOf } from '../../shared/audio/mastering/voice.testing.ts';
import { hasCorpus } from './corpus.ts';
import { inRoom, speech } from './mastering-speech.ts';

const RATE = 48_000;
const FRAME = 960;
const CLIPS = [1, 5, 9, 13, 17, 21, 25, 29];

const overall = (pcm) => levelOf(pcm, 0, Infinity);
const minus = (a, b) => ({ ...a, samples: a.samples.map((sample, i) => sample - b.samples[i]) });
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

/** Of the spectrum of the pause before the line. Musical noise is stray peaks, which raise it. */
function kurtosis({ samples }): number {
  const spectra = new Spectra(RATE);
  const powers = [];
  for (let start = 2048; start < RATE * 0.42; start += spectra.hop) {
    spectra.read(samples, start);
    powers.push(...spectra.power.subarray(5, 500));
  }
  return mean(powers.map((power) => power * power)) / mean(powers) ** 2;
}

/** In decibels, how much is left of each 20 ms of hissing consonant that is above `floor`. */
function consonantsLeft({ samples: clean }, { samples: cleaned }, floor: number): number[] {
  const left = [];
  for (let start = 1; start + FRAME < clean.length; start += FRAME) {
    let [energy, bright, shared] = [0, 0, 0];
    for (let i = start; i < start + FRAME; i++) {
      energy += clean[i] ** 2;
      bright += (clean[i] - clean[i - 1]) ** 2;
      shared += clean[i] * cleaned[i];
    }
    const isConsonant = bright > 0.15 * energy && 10 * Math.log10(energy / FRAME) > floor;
    if (isConsonant) left.push(20 * Math.log10(shared / energy));
  }
  return left;
}

describe.skipIf(!hasCorpus)('noise reduction on speech', { timeout: 60_000 }, () => {
  test.each(CLIPS)(
    'clip %i loses its hiss, keeps its consonants and does not warble',
    async (n) => {
      const voice = await speech(n, RATE);
      const noise = overall(voice) - 20;
      const [clean, noisy] = [inRoom(voice, -Infinity), inRoom(voice, noise)];
      const cleaned = reduceNoise(noisy, noisy);
      expect(levelOf(noisy, 0.05, 0.45) - levelOf(cleaned, 0.05, 0.45)).toBeGreaterThan(14);
      expect(noise - overall(minus(cleaned, clean))).toBeGreaterThan(6);
      expect(kurtosis(cleaned) / kurtosis(noisy)).toBeLessThan(1.1);
      expect(mean(consonantsLeft(clean, cleaned, noise))).toBeGreaterThan(-1);
    },
  );

  test.each(CLIPS)('clip %i, clean and tightly cut, is not harmed', async (n) => {
    const voice = await speech(n, RATE);
    expect(overall(voice) - overall(minus(reduceNoise(voice, voice), voice))).toBeGreaterThan(40);
  });
});
