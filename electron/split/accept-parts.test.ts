import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeWav, encodeWav } from '../../shared/audio/wav.ts';
import { runFfmpeg } from '../audio/ffmpeg.ts';
import { scratchFolder } from '../files/scratch.testing.ts';
import { jobContext } from '../jobs/job-context.ts';
import { testProject } from '../project/project.testing.ts';
import { allTakes, audioOfTake } from '../takes/list-takes.ts';
import { readAudio } from '../takes/take-audio.ts';
import { acceptParts } from './accept-parts.ts';
import { cutParts } from './cut-parts.ts';

const RATE = 16_000;
const { signal } = jobContext();

/** 40 s of faint hiss, with a tone from 1 to 2 s, 19 to 21 s and 21.3 to 22 s. */
const samples = Float32Array.from({ length: 40 * RATE }, (_, i) => {
  const time = i / RATE;
  const sounds =
    (time >= 1 && time < 2) || (time >= 19 && time < 21) || (time >= 21.3 && time < 22);
  return Math.round((sounds ? 8000 * Math.sin(i / 7) : 0) + ((i * 7919) % 41) - 20) / 0x8000;
});
const wav = encodeWav({ sampleRate: RATE, samples });
const saved = (bytes: Uint8Array | string = wav) =>
  join(scratchFolder({ 'long.wav': bytes }), 'long.wav');
const cutAll = (file: string, start = 38) =>
  Array.fromAsync(cutParts(file, [{ start, end: start + 1.9 }], signal));

test('parts become takes in order, sample for sample, with room tone, and only once', async () => {
  const { project, db, picked } = await testProject({ 2: ['Ann: Yes.'] });
  const parts = [
    { start: 18.9, end: 21.1, line: '2/0' },
    { start: 0.9, end: 2.1, line: '2/0' },
  ];
  const request = { file: saved(), parts, actor: 'Ann' };
  const [first, second] = await acceptParts(project, request, jobContext());
  const soundOf = async ({ id }) =>
    decodeWav(await readAudio(project.folder, audioOfTake(db, id).hash)).samples;
  const bytesOf = (sound: Float32Array) => Buffer.from(sound.slice().buffer);
  expect(bytesOf(await soundOf(first)).equals(bytesOf(samples.subarray(8000, 40_000)))).toBe(true);
  // It stops 60 ms short of the next sound.
  expect(bytesOf(await soundOf(second)).equals(bytesOf(samples.subarray(296_000, 339_840)))).toBe(
    true,
  );
  expect(picked('2/0')).toBe(second.id);

  const again = await acceptParts(project, { ...request, parts: parts.slice(1) }, jobContext());
  expect(again).toEqual([{ id: first.id, line: '2/0', duplicate: true }]);
  expect(allTakes(db)).toHaveLength(2);
});

test('a voice on one side of a stereo file keeps its level', async () => {
  const file = saved();
  await runFfmpeg(['-i', file, '-af', 'pan=stereo|c1=c0', `${file}.flac`]);
  const [cut] = await cutAll(`${file}.flac`, 19);
  expect(Math.max(...cut.samples)).toBeCloseTo(0.245, 2);
});

test.each([
  ['holds no sound', ''],
  ['is not audio that Cuebooth can read', '#EXTM3U\nother.wav\n'],
  ['is cut short', wav.subarray(0, 1_200_000)],
])('a file that %s is refused', async (message, bytes) => {
  await expect(cutAll(saved(bytes))).rejects.toThrow(`long.wav ${message}`);
});

test('a FLAC file that is cut short is refused', async () => {
  const file = saved();
  await runFfmpeg(['-i', file, `${file}.flac`]);
  writeFileSync(file, readFileSync(`${file}.flac`).subarray(0, -50_000));
  await expect(cutAll(file)).rejects.toThrow('cut short');
});

test('a part beyond the end is refused', async () => {
  await expect(cutAll(saved(), 41)).rejects.toThrow('ends before the part at 41.0 s');
});
