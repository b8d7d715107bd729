import { expect, test } from 'vitest';
import { trimmedTo } from '../edit.ts';
import { tone } from '../tone.testing.ts';
import { loudnessOf } from './loudness.testing.ts';
import { master } from './master.ts';
import { truePeakOf } from './true-peak.ts';
import { levelOf, phrase } from './voice.testing.ts';

function mastered(take, { edit = {}, ...settings } = {}) {
  const plain = { highPass: false, noiseReduction: false, silent: false, loudness: -20 };
  const whole = trimmedTo({ start: 0, end: 60 });
  return master(take, { ...plain, ...settings, edit: { ...whole, ...edit } });
}

function plus(pcm, other) {
  return { ...pcm, samples: pcm.samples.map((sample, i) => sample + other(i)) };
}

function steepest({ samples }) {
  return samples.reduce(
    (most, sample, i) => Math.max(most, Math.abs(sample - (samples[i - 1] ?? 0))),
    0,
  );
}

test('a line with room to spare gets plain gain, and the take is left alone', () => {
  const take = phrase({ peak: 0.02 });
  const { samples } = mastered(take, { loudness: -23, edit: { gain: -2 } });
  expect(loudnessOf({ ...take, samples })).toBeCloseTo(-25, 1);
  const gain = samples[30_000] / take.samples[30_000];
  expect(take.samples.every((x, i) => Math.abs(x * gain - samples[i]) < 0.002)).toBe(true);
  expect(take).toEqual(phrase({ peak: 0.02 }));
});

test('a click is limited, and the line still lands', () => {
  const sound = mastered(
    plus(phrase(), (i) => (i === 60_000 ? 0.9 : 0)),
    { loudness: -18 },
  );
  expect(Math.abs(loudnessOf(sound) + 18)).toBeLessThan(0.2);
  expect(truePeakOf(sound.samples)).toBeCloseTo(-1.8, 1);
  expect(sound.shortfall).toBe(0);
});

test('a level out of reach is reported, and the peak holds', () => {
  const sound = mastered(phrase(), { loudness: 0 });
  expect(sound.shortfall).toBeGreaterThan(5);
  expect(truePeakOf(sound.samples)).toBeLessThan(-1.5);
});

test('what has no voice is not turned up', () => {
  const room = phrase({ peak: 0, noise: -50 });
  expect(levelOf(mastered(room, { silent: true }), 1, 2)).toBeCloseTo(-50, 0);
  expect(levelOf(mastered(phrase({ peak: 0, noise: -100 })), 1, 2)).toBeCloseTo(-60, 0);
  const nothing = mastered(tone(440, 1, 48_000, 0), { noiseReduction: true, highPass: true });
  expect(truePeakOf(nothing.samples)).toBeLessThan(-200);
});

test('trims and cuts keep exactly their length, and do not click, even with a DC offset', () => {
  const take = plus(tone(100, 1, 48_000, 0.1), () => 0.3);
  const edit = { keep: { start: 0.1025, end: 0.9025 }, cuts: [{ start: 0.3025, end: 0.5075 }] };
  const sound = mastered(take, { edit });
  expect(sound.samples).toHaveLength(28_560);
  expect(steepest(sound)).toBeLessThan(0.003);
  expect(Math.abs(sound.samples.at(-1))).toBe(0);
});

test('a fade is at half its height halfway', () => {
  const sound = mastered(tone(1000, 3), { edit: { fadeIn: 1, fadeOut: 0.5 } });
  const full = levelOf(sound, 1.5, 2);
  expect(levelOf(sound, 0.49, 0.51) - full).toBeCloseTo(-6, 0);
  expect(levelOf(sound, 2.74, 2.76) - full).toBeCloseTo(-6, 0);
});

test.each([
  [30, -32],
  [75, -3],
  [150, 0],
])('the high-pass changes %i Hz by %i dB', (hertz, change) => {
  const sound = mastered(tone(hertz, 2, 48_000, 0.01), { highPass: true, silent: true });
  expect(levelOf(sound, 0.6, 1.6) + 43).toBeCloseTo(change, 0);
});

test.each([16_000, 48_000])(
  'at %i Hz, hiss and hum are learnt from what was trimmed away',
  (rate) => {
    const hum = tone(120, 3, rate, 0.002).samples;
    const voice = phrase({ sampleRate: rate, noise: -58 });
    const take = plus(voice, (i) => hum[i]);
    const edit = { keep: { start: 0.5, end: 2.7 } };
    const [before, after] = [false, true].map((noiseReduction) =>
      mastered(take, { noiseReduction, edit }),
    );
    expect(levelOf(before, 2.05, 2.15) - levelOf(after, 2.05, 2.15)).toBeGreaterThan(12);
    expect(levelOf(after, 0.1, 0.15)).toBeCloseTo(levelOf(before, 0.1, 0.15), 0);
  },
);

test('a held note is not taken for noise', () => {
  const note = tone(440);
  expect(mastered(note, { noiseReduction: true })).toEqual(mastered(note));
});
