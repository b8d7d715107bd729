import { expect, test } from 'vitest';
import { tone } from '../tone.testing.ts';
import { loudnessOf } from './loudness.testing.ts';
import { truePeakOf } from './true-peak.ts';

test.each([16_000, 22_050, 44_100, 48_000, 96_000])(
  'a full-scale 997 Hz tone at %i Hz reads -3.01 LUFS, as the standard says',
  (rate) => {
    expect(Math.abs(loudnessOf(tone(997, 2, rate, 1)) + 3.01)).toBeLessThan(0.07);
  },
);

test('quiet stretches are gated out', () => {
  const parts = [tone(997, 10, 48_000, 0.1), tone(997, 10, 48_000, 0.01), tone(997, 10, 48_000, 0)];
  const samples = new Float32Array(30 * 48_000);
  parts.forEach((part, index) => samples.set(part.samples, index * 480_000));
  expect(loudnessOf({ sampleRate: 48_000, samples })).toBeCloseTo(-23.07, 1);
});

test('a clip under 400 ms reads as a longer one of the same sound', () => {
  expect(loudnessOf(tone(997, 0.15, 48_000, 0.1))).toBeCloseTo(-23.01, 1);
});

test('a crest between two samples is found', () => {
  const samples = Float32Array.from({ length: 4000 }, (_, i) => {
    return 0.5 * Math.sin((Math.PI * i) / 4000) * Math.sin((Math.PI * (i + 0.5)) / 2);
  });
  expect(Math.max(...samples)).toBeCloseTo(0.354, 2);
  expect(truePeakOf(samples)).toBeCloseTo(-6.02, 1);
});
