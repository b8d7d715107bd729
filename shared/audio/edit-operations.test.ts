import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  cutOut,
  fadeInUntil,
  fadeOutFrom,
  leftOut,
  restore,
  trimEnd,
  trimStart,
} from './edit-operations.ts';
import { heardTime, storedTime } from './edit-time.ts';
import { edit, editedDuration, keptSpans, trimmedTo } from './edit.ts';

const span = (start, end) => ({ start, end });
const heard = (edited) => keptSpans(edited).map(({ start, end }) => [start, end]);
/** Of a take of ten seconds, 1 to 4 and 6 to 9 are heard. */
const CUT = { ...trimmedTo(span(1, 9)), cuts: [span(4, 6)] };

test.each([
  [
    'a second cut',
    cutOut(CUT, span(7, 8)),
    [
      [1, 4],
      [6, 7],
      [8, 9],
    ],
  ],
  [
    'a cut that touches another',
    cutOut(CUT, span(3, 5)),
    [
      [1, 3],
      [6, 9],
    ],
  ],
  [
    'restoring half a cut',
    restore(CUT, span(5, 7)),
    [
      [1, 4],
      [5, 9],
    ],
  ],
  [
    'restoring a part before the start',
    restore(CUT, span(0, 0.5)),
    [
      [0, 0.5],
      [1, 4],
      [6, 9],
    ],
  ],
  ['a start inside a cut', trimStart(CUT, 5), [[6, 9]]],
  [
    'a start before the take',
    trimStart(CUT, -3),
    [
      [0, 4],
      [6, 9],
    ],
  ],
  ['a start after the end', trimStart(CUT, 10), [[8.95, 9]]],
  [
    'an end after the take',
    trimEnd(CUT, 12, 10),
    [
      [1, 4],
      [6, 10],
    ],
  ],
  ['an end before the start', trimEnd(CUT, 0, 10), [[1, 1.05]]],
])('%s', (_, edited, expected) => {
  expect(heard(edited)).toEqual(expected);
});

test('a cut over an end moves the trim handle', () => {
  expect(cutOut(CUT, span(0, 2))).toMatchObject({ keep: span(2, 9), cuts: [span(4, 6)] });
});

test('cutting out everything, or a 101st part, is refused', () => {
  expect(cutOut(CUT, span(1.01, 10))).toBe(CUT);
  const full = {
    ...CUT,
    cuts: Array.from({ length: 100 }, (_, i) => span(2 + i / 50, 2.01 + i / 50)),
  };
  expect(cutOut(full, span(7, 8))).toBe(full);
});

test('fades are measured in the edited sound, never overlap, and shrink with the take', () => {
  const faded = fadeOutFrom(fadeInUntil(CUT, 7), 2);
  expect(faded).toMatchObject({ fadeIn: 4, fadeOut: 2 });
  expect(trimEnd(faded, 4, 10)).toMatchObject({ fadeIn: 2, fadeOut: 1 });
});

test('time jumps over what is left out', () => {
  expect([0, 2, 5, 7, 10].map((time) => heardTime(CUT, time))).toEqual([0, 1, 3, 4, 6]);
  expect([0, 2.5, 3, 6, 7].map((time) => storedTime(CUT, time))).toEqual([1, 3.5, 6, 9, 9]);
  expect(leftOut(CUT, 10)).toEqual([span(0, 1), span(4, 6), span(9, 10)]);
});

test('no run of operations leaves an empty or invalid take', async () => {
  const time = fc.integer({ min: 0, max: 1000 }).map((n) => n / 100);
  const operation = fc.constantFrom(
    (e, a, b) => cutOut(e, span(Math.min(a, b), Math.max(a, b))),
    (e, a, b) => restore(e, span(Math.min(a, b), Math.max(a, b))),
    (e, a) => trimEnd(e, a, 10),
    trimStart,
    fadeInUntil,
    fadeOutFrom,
  );
  await fc.assert(
    fc.property(fc.array(fc.tuple(operation, time, time), { maxLength: 40 }), (steps) => {
      const edited = edit.parse(steps.reduce((e, [run, a, b]) => run(e, a, b), CUT));
      expect(editedDuration(edited)).toBeGreaterThan(0.0499);
      expect(edited.keep.end).toBeLessThanOrEqual(10);
      expect(edited.fadeIn + edited.fadeOut).toBeLessThan(editedDuration(edited) + 1e-6);
    }),
    { seed: 3, numRuns: 300 },
  );
});
