import { expect, test } from 'vitest';
import { peakLevels, peaksBetween } from './peak-levels.ts';

test('a long stretch is drawn from few peaks, and its one loud moment keeps its place', () => {
  const levels = peakLevels(new Float32Array(16_000).fill(1, 8001, 8002));
  const [far, near] = [peaksBetween(levels, 0, 16_000), peaksBetween(levels, 8000, 8003)];
  expect([far.length, far.indexOf(1)]).toEqual([2000, 1000]);
  expect([...near]).toEqual([0, 1, 0]);
});
