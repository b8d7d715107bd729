import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { trimmedTo } from '../../../shared/audio/edit.ts';
import { truePeakOf } from '../../../shared/audio/mastering/true-peak.ts';
import { hiss } from '../../../shared/audio/mastering/voice.testing.ts';
import { encodeWav } from '../../../shared/audio/wav.ts';
import { decodeAudioFile } from '../../audio/decode.ts';
import { scratchFolder } from '../../files/scratch.testing.ts';
import { jobContext } from '../../jobs/job-context.ts';
import { encodeSafely } from './encode-safely.ts';
import { OGG } from './export.testing.ts';
import { sha256 } from './fingerprints.ts';
import { Transcoder } from './transcode.ts';

const next = hiss();

test.each([
  ['limited noise', -4, () => next() / 10],
  ['a clipped buzz', -7, (i) => Math.sign(Math.sin(i / 9) + next() / 9) / 9],
])('%s, which Vorbis overshoots badly, ends under -1 dBTP', async (_, loudness, wave) => {
  const folder = scratchFolder();
  const [path, ogg] = [join(folder, 'take.wav'), join(folder, 'clip.ogg')];
  const samples = Float32Array.from({ length: 48_000 }, (_, i) => wave(i));
  writeFileSync(path, encodeWav({ sampleRate: 48_000, samples }));
  const mastering = { edit: trimmedTo({ start: 0, end: 1 }), loudness };
  const source = { path, hash: sha256(readFileSync(path)), label: '1/0', mastering };

  const transcoder = new Transcoder(folder, jobContext().signal);
  const [[, { bytes }]] = await encodeSafely([{ source, format: OGG }], transcoder);
  writeFileSync(ogg, bytes);
  const peak = truePeakOf((await decodeAudioFile(ogg)).samples);
  expect(peak).toBeLessThan(-1);
  expect(peak).toBeGreaterThan(-4);
});
