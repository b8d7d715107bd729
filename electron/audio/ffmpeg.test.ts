import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../files/scratch.testing.ts';
import { runFfmpeg } from './ffmpeg.ts';
import { findFfmpeg } from './find-ffmpeg.ts';

const ENDLESS = ['-f', 'lavfi', '-i', 'anullsrc'];

test('a failure shows a command that can be pasted', async () => {
  await expect(runFfmpeg(['-i', 'no such.wav'])).rejects.toThrow(/-i ['"]no such\.wav['"]/);
});

test('cancelling ends ffmpeg', async () => {
  const signal = AbortSignal.timeout(500);
  await expect(runFfmpeg([...ENDLESS, '-f', 'null', '-'], { signal })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test('endless output is stopped', async () => {
  const run = runFfmpeg([...ENDLESS, '-f', 'wav', '-'], { maxBytes: 100_000 });
  await expect(run).rejects.toMatchObject({ reason: 'too-much-output' });
});

test('a wrong CUEBOOTH_FFMPEG is refused, not passed over', async () => {
  await expect(findFfmpeg({ CUEBOOTH_FFMPEG: 'nowhere' })).rejects.toThrow(
    /CUEBOOTH_FFMPEG names .*nowhere, which does not exist/,
  );
});

test.skipIf(process.platform === 'win32')('an ffmpeg without libvorbis is not used', async () => {
  const folder = scratchFolder({ ffmpeg: '#!/bin/sh\necho " A..X.. vorbis"\n' });
  const program = join(folder, 'ffmpeg');
  chmodSync(program, 0o755);
  await expect(findFfmpeg({ CUEBOOTH_FFMPEG: program })).rejects.toThrow('without libvorbis');
  expect(await findFfmpeg({ PATH: folder })).toMatch(/ffmpeg-static|@ffmpeg-installer/);
});
