import { expect, test } from 'vitest';
import { peakColumns, peakLevels } from './peak-levels.ts';

test('one loud moment keeps its place from afar, and has slopes from close by', () => {
  const levels = peakLevels(new Float32Array(16_000).fill(1, 8001, 8002));
  expect([...peakColumns(levels, 0, 16_000, 1000).entries()].filter(([, peak]) => peak)).toEqual([
    [500, 1],
  ]);
  expect([...peakColumns(levels, 8000, 8003, 6)]).toEqual([0, 0.5, 1, 0.5, 0, 0]);
});

test('panning moves the shape and does not change it', () => {
  const levels = peakLevels(new Float32Array(16_000).map((_, i) => Math.abs(Math.sin(i * i))));
  const [before, after] = [0, 33.3].map((by) => peakColumns(levels, by, by + 10_700, 1000));
  expect(after.subarray(0, -3)).toEqual(before.subarray(3));
});
