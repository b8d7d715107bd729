import { execFileSync } from 'node:child_process';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { encodeWav } from '../../shared/audio/wav.ts';
import { damaged } from '../../shared/damage.testing.ts';
import { scratchFolder } from '../files/scratch.testing.ts';
import { containerOf } from './container.ts';
import { decodeAudioFile } from './decode.ts';
import { heard, tone } from '../../shared/audio/tone.testing.ts';
import { FFMPEG_BUILDS } from './ffmpeg.testing.ts';

const FORMATS = [
  ['a.wav', '-c:a pcm_u8'],
  ['a.wav', '-c:a pcm_s16le -ac 2'],
  ['a.wav', '-c:a pcm_s24le'],
  ['a.wav', '-c:a pcm_s32le'],
  ['a.wav', '-c:a pcm_f32le'],
  ['a.wav', '-c:a pcm_f64le'],
  ['a.wav', '-c:a pcm_mulaw'],
  ['a.wav', '-rf64 always'],
  ['a.flac', '-ac 2'],
  ['a.mp3', '-q:a 4'],
  ['a.mp3', '-write_xing 0 -b:a 128k'],
  ['a.ogg', '-c:a libvorbis'],
  ['a.opus', '-c:a libopus'],
  ['a.m4a', '-c:a aac'],
  ['a.m4a', '-c:a aac -movflags faststart'],
  ['a.m4a', '-c:a alac'],
  ['a.aiff', '-c:a pcm_s24be'],
];

const made = new Map();
function make(name, options) {
  if (!made.has(name + options)) {
    const cwd = scratchFolder({ 'in.wav': encodeWav(tone(440, 2)) });
    const mix = options.includes('-ac 2') ? ['-af', 'pan=stereo|c0=c0|c1=c0'] : [];
    const args = ['-v', 'error', '-i', 'in.wav', ...mix, ...options.split(' '), name];
    const piped = execFileSync(FFMPEG_BUILDS[1][1], args, { cwd });
    made.set(name + options, name === '-' ? piped : readFileSync(join(cwd, name)));
  }
  return Buffer.from(made.get(name + options));
}

const decode = (bytes, name = 'line.bin') =>
  decodeAudioFile(join(scratchFolder({ [name]: bytes }), name));
const refused = (pattern) => ({ name: 'Refusal', message: expect.stringMatching(pattern) });

describe.each(FFMPEG_BUILDS)('with the %s ffmpeg', (_, program) => {
  beforeEach(() => void vi.stubEnv('CUEBOOTH_FFMPEG', program));

  test.each(FORMATS)('%s made with %s keeps its pitch, level and length', async (name, options) => {
    const pcm = await decode(make(name, options));
    expect(heard(pcm)).toEqual({ hertz: 440, level: 0.5 });
    expect(pcm.sampleRate).toBe(48000);
    expect(pcm.samples.length / 48000).toBeCloseTo(2, 1);
  });

  test.each(FORMATS)('%s made with %s is refused when cut short', async (name, options) => {
    const bytes = make(name, options);
    for (const length of [30, 0.31 * bytes.length, 0.77 * bytes.length, bytes.length - 5]) {
      await expect(decode(bytes.subarray(0, length))).rejects.toMatchObject(
        refused(/line\.bin is .*cut short/),
      );
    }
  });

  test.each(['wav', 'flac', 'mp3', 'ogg'])('%s from a pipe is whole', async (format) => {
    const pcm = await decode(make('-', `-f ${format}`));
    expect(pcm.samples.length / 48000).toBeCloseTo(2, 1);
  });

  test.each(FORMATS.slice(8))('%s made with %s may have a tag at its end', async (...format) => {
    const pcm = await decode(Buffer.concat([make(...format), Buffer.from('TAG'.padEnd(128))]));
    expect(pcm.samples.length / 48000).toBeCloseTo(2, 1);
  });

  const names = ['-i.flac', '100%d.flac', 'реплика 1.flac', 'concat:a|b.flac'];
  test.each(process.platform === 'win32' ? names.slice(0, -1) : names)(
    'a file may be called %s',
    async (name) => {
      expect((await decode(make('a.flac', '-ac 2'), name)).samples).toHaveLength(96000);
    },
  );

  test('eleven minutes are too long', async () => {
    const bytes = make('a.flac', '-ar 8000 -af apad -t 660');
    await expect(decode(bytes)).rejects.toMatchObject(refused(/too long.*10 minutes/));
  });
});

test.each([
  ['ffconcat version 1.0\nfile other.wav\n'],
  ['#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nother.wav\n#EXT-X-ENDLIST\n'],
  ['Dear director, the file is attached.'],
])('%j is not audio, whatever lies beside it', async (text) => {
  const folder = scratchFolder({ 'a.mp3': text, 'other.wav': encodeWav(tone(440)) });
  await expect(decodeAudioFile(join(folder, 'a.mp3'))).rejects.toMatchObject(
    refused(/a\.mp3 is not audio/),
  );
});

test.each(FORMATS.slice(7))(
  'damage to %s made with %s never crashes its framing',
  async (...format) => {
    const whole = make(...format);
    expect(containerOf(whole)).toMatchObject({ whole: true });
    // Lengths and offsets lie in the first bytes.
    const spoilt = damaged(whole.subarray(0, 120)).chain((head) =>
      fc.constantFrom(head, Buffer.concat([head, whole.subarray(120, 4000)])),
    );
    await fc.assert(
      fc.property(spoilt, (bytes) => void containerOf(bytes)),
      { seed: 1, numRuns: 100 },
    );
  },
);

test('an empty, missing or huge file and a folder are each named', async () => {
  const folder = scratchFolder({ a: '', b: encodeWav(tone(440, 0)), 'c/file': '', e: '' });
  truncateSync(join(folder, 'e'), 257 * 2 ** 20);
  const faults = {
    a: 'holds no sound',
    b: 'holds no sound',
    c: 'is a folder, not a file',
    e: 'is too long',
  };
  for (const [name, fault] of Object.entries(faults)) {
    await expect(decodeAudioFile(join(folder, name))).rejects.toThrow(`${name} ${fault}`);
  }
  await expect(decodeAudioFile(join(folder, 'd'))).rejects.toThrow('d: it does not exist');
});

test('a WAV whose recorder never filled in the lengths is read to its end', async () => {
  const bytes = encodeWav(tone(440)).fill(0, 4, 8).fill(0, 40, 44);
  expect((await decode(bytes)).samples).toHaveLength(48000);
});

test('NaN and infinity become silence', async () => {
  const bytes = Buffer.from(encodeWav({ sampleRate: 8000, samples: Float32Array.of(2, 1, 1) }));
  bytes.writeFloatLE(NaN, 48);
  bytes.writeFloatLE(-Infinity, 52);
  expect([...(await decode(bytes)).samples]).toEqual([2, 0, 0]);
});
