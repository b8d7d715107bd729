import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeWav } from '../../../audio/wav.ts';
import { damaged } from '../../../damage.testing.ts';
import { isSilence } from './silence.ts';

/** One Ogg page with Vorbis's three headers, and then packets of these sizes. */
function oggOf(...packets) {
  const sizes = [30, 60, 255, 90, ...packets];
  const body = new Uint8Array(sizes.reduce((sum, size) => sum + size));
  const header = [...new TextEncoder().encode('OggS'), ...new Uint8Array(22), sizes.length];
  return Uint8Array.from([...header, ...sizes, ...body]);
}
const wavOf = (...samples) =>
  encodeWav({ sampleRate: 44_100, samples: Float32Array.from(samples) });

test.each([
  ['a dithered WAV', wavOf(0, 0.0001, -0.0001), true],
  ['a quiet WAV', wavOf(0, 0.01), false],
  ['an Ogg of empty blocks', oggOf(1, 1, 1), true],
  ['an Ogg with one sound', oggOf(1, 80, 1), false],
  ['an Ogg cut after its headers', oggOf(), false],
  ['an empty file', new Uint8Array(), false],
])('%s', (_, bytes, silent) => {
  expect(isSilence(bytes)).toBe(silent);
});

test('a damaged file is judged all the same', async () => {
  const files = fc.oneof(damaged(oggOf(1, 1)), damaged(wavOf(0, 0)));
  await fc.assert(
    fc.property(files, (bytes) => typeof isSilence(bytes) === 'boolean'),
    { seed: 1, numRuns: 300 },
  );
});
