import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { decodeAudioFile } from '../../audio/decode.ts';
import { heard } from '../../../shared/audio/tone.testing.ts';
import { FFMPEG_BUILDS } from '../../audio/ffmpeg.testing.ts';
import { jobContext } from '../../jobs/job-context.ts';
import { encodeBatch } from './encode-batch.ts';
import { encodeClips } from './encode-clips.ts';
import { audio, contentsOf, filesIn, OGG, refusal, studio, text } from './export.testing.ts';

test.each(FFMPEG_BUILDS)(
  'the %s ffmpeg writes each format, alone as in a batch',
  async (_, path) => {
    vi.stubEnv('CUEBOOTH_FFMPEG', path);
    const { root, order } = studio();
    const files = [
      audio('a', 440, { container: 'wav', sampleRate: 22050, padEnd: 0 }),
      audio('b', 660, { ...OGG, padEnd: 0.5 }),
    ];
    const { clips } = order(files);
    const run = (some, name) => {
      const batch = some.map(({ path, clip, format }) => {
        return { recipe: path, source: clips.get(clip), format, targets: [join(root, name, path)] };
      });
      const folders = { clipCache: join(root, `${name}-cache`), scratch: join(root, 'scratch') };
      return encodeBatch({ clips: batch, ...folders }, jobContext().signal);
    };
    await run(files, 'both');
    await run(files.slice(1), 'alone');

    const wav = await decodeAudioFile(join(root, 'both/a'));
    const ogg = await decodeAudioFile(join(root, 'both/b'));
    expect([wav.sampleRate, heard(wav)]).toEqual([22050, { hertz: 440, level: 0.5 }]);
    expect([ogg.sampleRate, heard(ogg)]).toEqual([44100, { hertz: 660, level: 0.5 }]);
    expect(statSync(join(root, 'both/a')).size).toBe(44 + 22050 * 2);
    expect(ogg.samples.length / 44100).toBeCloseTo(1.5, 1);
    expect(contentsOf(join(root, 'alone')).b).toBe(contentsOf(join(root, 'both')).b);
  },
);

test.each([2, 8])('on %i cores, each of many clips reaches its own files', async (cores) => {
  const { root, order } = studio();
  const pitches = Array.from({ length: 70 }, (_, i) => 200 + i * 20);
  const sources = order(pitches.map((hertz) => audio('', hertz))).clips;
  const clips = [...sources].map(([recipe, source]) => {
    const targets = [join(root, 'a', recipe), join(root, 'b', recipe)];
    return { recipe, source, format: { ...OGG, container: 'wav' }, targets };
  });
  const folders = { clipCache: join(root, 'cache'), scratch: join(root, 'scratch') };
  expect((await encodeClips({ clips, cores, ...folders }, jobContext())).size).toBe(70);
  for (const { recipe, targets } of clips) {
    for (const path of targets) expect(heard(await decodeAudioFile(path)).hertz).toBe(+recipe);
  }
});

test('text is UTF-8, and silence is a 16-bit WAV', async () => {
  const { folder, write } = studio();
  await write([text('a', 'é'), { kind: 'silence', path: 'b', seconds: 0.1, sampleRate: 8000 }]);
  expect([...readFileSync(join(folder, 'a'))]).toEqual([0xc3, 0xa9]);
  expect(readFileSync(join(folder, 'b')).subarray(44)).toEqual(Buffer.alloc(1600));
});

test('a retake rewrites one file, and the cache drops the old clip', async () => {
  const { folder, cacheFolder, write } = studio();
  await write([audio('a.ogg', 440), audio('b.ogg', 660), text('c')]);
  const times = () => ['a.ogg', 'c'].map((path) => statSync(join(folder, path)).mtimeMs);
  const before = times();
  const result = await write([audio('a.ogg', 440), audio('b.ogg', 880), text('c')]);
  expect(result).toMatchObject({ written: 1, unchanged: 2, removed: 0, zip: null, warnings: [] });
  expect(times()).toEqual(before);
  expect(heard(await decodeAudioFile(join(folder, 'b.ogg'))).hertz).toBe(880);
  expect(filesIn(join(cacheFolder, 'export/clips'))).toHaveLength(2);
  expect(statSync(join(folder, 'b.ogg')).nlink).toBe(1);
});

test('a cache that is whole, damaged, gone or unwritable gives the same mod', async () => {
  const { folder, cacheFolder, write } = studio();
  const files = [audio('a.ogg', 440)];
  await write(files);
  const first = contentsOf(folder);
  const entries = filesIn(cacheFolder).map((path) => join(cacheFolder, path));
  const clip = statSync(entries[0]).mtimeMs;
  for (const harm of [
    () => undefined,
    () => {
      expect(statSync(entries[0]).mtimeMs).toBe(clip);
      for (const path of entries) writeFileSync(path, readFileSync(path).fill(7, 50, 60));
    },
    () => rmSync(cacheFolder, { recursive: true }),
    () => {
      rmSync(cacheFolder, { recursive: true });
      writeFileSync(cacheFolder, '');
    },
  ]) {
    harm();
    rmSync(folder, { recursive: true });
    await write(files);
    expect(contentsOf(folder)).toEqual(first);
  }
});

test.each([
  ['is missing', (path) => rmSync(path)],
  ['has been changed', (path) => writeFileSync(path, readFileSync(path).fill(0, 99, 199))],
])('a take that %s is named, even when its clip is cached', async (fault, harm) => {
  const { folder, projectFolder, write } = studio();
  await write([audio('a.ogg', 440)]);
  harm(join(projectFolder, 'takes/440.wav'));
  await expect(write([audio('a.ogg', 440), text('b')])).rejects.toMatchObject(
    refusal(`2/440 .*440.wav ${fault}`),
  );
  expect(filesIn(folder)).toEqual(['.cuebooth-export', 'a.ogg']);
});
