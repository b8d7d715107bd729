import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { damaged } from '../damage.testing.ts';
import { decodeWav, encodeWav } from './wav.ts';

const wavOf = (samples) => encodeWav({ sampleRate: 48000, samples: Float32Array.from(samples) });
const hex = (bytes) => Buffer.from(bytes).toString('hex');

test('a 16-bit take has the plain 44-byte header', () => {
  expect(hex(wavOf([0.5, -1]))).toBe(
    '524946462800000057415645666d7420100000000100010080bb0000007701000200100064617461' +
      '0400000000400080',
  );
});

test.each([
  [[0, -1, 32767 / 32768], 16, '00000080ff7f'],
  [[-1 / 8388608], 24, 'ffffff00'], // an odd length is padded
  [[0.1, -1], 24, 'cdcc0c000080'],
  [[8388607 / 8388608, NaN], 24, 'ffff7f000000'],
  [[1], 32, '0000803f'],
  [[-1.5, NaN, Infinity], 32, '0000c0bf0000000000000000'],
])('%j is stored with %i bits', (samples, bits, data) => {
  const bytes = wavOf(samples);
  expect([bytes[34], hex(bytes.subarray(44))]).toEqual([bits, data]);
});

test('a take comes back within half a 24-bit step', async () => {
  const sound = fc.oneof(
    fc.array(fc.integer({ min: -32768, max: 32767 }).map((value) => value / 32768)),
    fc.array(fc.float({ min: -1, max: 1, noNaN: true })),
    fc.array(fc.float({ min: -4, max: 4, noNaN: true })),
  );
  await fc.assert(
    fc.property(sound, (samples) => {
      const back = decodeWav(Uint8Array.of(0, ...wavOf(samples)).subarray(1));
      expect([back.sampleRate, back.samples.length]).toEqual([48000, samples.length]);
      samples.forEach((sample, i) => {
        expect(Math.abs(back.samples[i] - sample)).toBeLessThanOrEqual(2 ** -24);
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([0, 10, 30, 43, 47])('a take cut to %i bytes is not read', (length) => {
  expect(() => decodeWav(wavOf([0.5, 0.25]).subarray(0, length))).toThrow('not a whole');
});

test('a damaged take is refused, or read without going past its bytes', async () => {
  await fc.assert(
    fc.property(damaged(wavOf([0.5, 0.25, -0.5])), (bytes) => {
      let samples;
      try {
        ({ samples } = decodeWav(bytes));
      } catch (error) {
        expect(error.message).toContain('not a whole');
        return;
      }
      expect(samples.length).toBeLessThanOrEqual(bytes.length - 44);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
