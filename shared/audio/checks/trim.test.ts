import { describe, expect, test } from 'vitest';
import { analyse } from './analysis.ts';
import { altered, breath, click, hum, inRoom, mix, vowel, words } from './voice.testing.ts';

const KEYS = { startKey: 0.5, stopKey: 3.65, gaps: [] };
const LINE = [1.4, words(1.2)];
const trimOf = (parts, capture = KEYS) => analyse(inRoom(4, parts), capture).trim;
const near = (start, end) => ({ start: expect.closeTo(start, 1), end: expect.closeTo(end, 1) });

test.each([16000, 22050, 44100, 48000, 96000])('margins are left at %i Hz', (rate) => {
  expect(analyse(inRoom(4, [LINE], rate), null).trim).toEqual(near(1.28, 2.8));
});

test('a DC offset, rumble and hum are not mistaken for speech', () => {
  const take = inRoom(4, [LINE, [0, hum(4, -30, 20)], [0, hum(4, -56, 100)]]);
  const offset = altered(take, (sample) => sample + 0.2);
  expect(analyse(offset, null).trim).toEqual(near(1.28, 2.8));
});

describe('the trim keeps', () => {
  test.each([
    ['a soft first consonant', 1.15, breath(0.25, -54)],
    ['a short separate first word', 0.6, vowel(0.09, -26)],
    ['a first word that ends before the start key', 0.2, vowel(0.12, -24)],
    ['a word that begins before the start key', 0.3, words(0.6)],
    ['a whisper well ahead of the voice', 0.55, breath(0.3, -48)],
    ['a final fricative', 2.6, breath(0.35, -52)],
    ['a final plosive', 2.81, click(-35)],
    ['a trailing breathy word', 3.2, breath(0.3, -50)],
    ['a word that runs past the stop key', 3.5, words(0.4)],
    ['a laugh on the stop key', 3.66, breath(0.12, -35)],
  ])('%s', (_, start, part) => {
    const trim = trimOf([LINE, [start, part]]);
    expect(trim.start).toBeLessThan(start - 0.03);
    expect(trim.end).toBeGreaterThan(start + part.seconds + 0.03);
  });

  test('a final plosive that falls on the stop key', () => {
    expect(
      trimOf([
        [2.4, words(1.2)],
        [3.7, click(-32)],
      ]).end,
    ).toBeGreaterThan(3.75);
  });

  test('a brief first consonant just after the start key', () => {
    expect(
      trimOf([
        [0.7, click(-35)],
        [0.79, words(1.2)],
      ]).start,
    ).toBeLessThan(0.65);
  });

  test('a soft word that runs on from a loud click', () => {
    expect(trimOf([[0.5, click(-10)], [0.52, breath(0.2, -45)], LINE]).start).toBeLessThan(0.52);
  });

  test('a line that is whispered throughout', () => {
    expect(
      trimOf([
        [1, breath(0.4, -48)],
        [1.6, breath(0.4, -52)],
      ]),
    ).toEqual(near(0.75, 2.33));
  });
});

describe('the trim leaves out', () => {
  test.each([
    [0, -10, 0.004],
    [0.08, -35, 0.002],
    [0.15, -15, 0.01],
    [0, -15, 0.025],
  ])('both keys, heard %f s late at %i dB with a decay of %f s', (late, db, decay) => {
    const clicks = [0.5, 0.64, 3.65, 3.79].map((at) => [at + late, click(db, decay)]);
    expect(trimOf([LINE, ...clicks])).toEqual(near(1.28, 2.8));
  });

  test('clicks that lie within the margins', () => {
    const trim = trimOf([
      [0.62, click(-12)],
      [0.73, words(2.8)],
      [3.7, click(-12)],
    ]);
    expect(trim).toEqual(near(0.67, 3.68));
    expect(trim.start).toBeGreaterThan(0.645);
    expect(trim.end).toBeLessThan(3.7);
  });

  test('the end of the line before, caught by the pre-roll', () => {
    expect(trimOf([[-0.1, words(0.4)], LINE])).toEqual(near(1.28, 2.8));
  });

  test('a distant mouse click in a file from elsewhere', () => {
    expect(trimOf([LINE, [3.6, click(-20)]], null)).toEqual(near(1.28, 2.8));
  });
});

test.each([
  ['four samples', { sampleRate: 48000, samples: Float32Array.of(0, 0.5, -0.5, 0) }, 4 / 48000],
  ['digital silence', mix(1, []), 1],
  ['room noise', inRoom(1, []), 1],
  ['samples that are not numbers', altered(mix(1, []), () => NaN), 1],
])('%s is kept whole, and survives JSON', (_, pcm, end) => {
  const analysis = analyse(pcm, KEYS);
  expect(analysis.trim).toEqual({ start: 0, end });
  expect(JSON.parse(JSON.stringify(analysis))).toEqual(analysis);
});

test('ten minutes with a thousand gaps give a small analysis', () => {
  const { samples } = inRoom(2, [[0.5, words(1)]], 16000);
  const long = new Float32Array(samples.length * 300);
  for (let i = 0; i < 300; i++) long.set(samples, i * samples.length);
  const gaps = Array.from({ length: 1000 }, (_, i) => i * 0.6);
  const analysis = analyse({ sampleRate: 16000, samples: long }, { ...KEYS, stopKey: null, gaps });
  expect(analysis.trim).toEqual(near(0.38, 599.7));
  expect(JSON.stringify(analysis).length).toBeLessThan(4000);
});
