import { execa } from 'execa';
import { decodeAudioFile } from '../../electron/audio/decode.ts';
import { runFfmpeg } from '../../electron/audio/ffmpeg.ts';
import { findFfmpeg } from '../../electron/audio/find-ffmpeg.ts';
import { hiss } from '../../shared/audio/mastering/voice.testing.ts';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { corpusPath } from './corpus.ts';

const METER = await findFfmpeg(process.env);

/** Up to `seconds` of one of the 32 clips of read speech. */
export async function speech(number: number, sampleRate?: number, seconds = 4): Promise<Pcm> {
  const file = corpusPath('speech', `LJ001-${String(number).padStart(4, '0')}.flac`);
  if (!sampleRate) return decodeAudioFile(file);
  const output = ['-t', `${seconds}`, '-ar', `${sampleRate}`, '-f', 'f32le', '-'];
  const raw = await runFfmpeg(['-i', file, ...output]);
  return { sampleRate, samples: new Float32Array(new Uint8Array(raw).buffer) };
}

/** As a booth would record it: half a second either side, and hiss at `noise` dBFS throughout. */
export function inRoom({ samples, sampleRate }: Pcm, noise: number): Pcm {
  const padded = new Float32Array(samples.length + sampleRate);
  padded.set(samples, sampleRate / 2);
  const next = hiss();
  return { sampleRate, samples: padded.map((sample) => sample + next() * 10 ** (noise / 20)) };
}

export function scaled(pcm: Pcm, decibels: number): Pcm {
  return { ...pcm, samples: pcm.samples.map((sample) => sample * 10 ** (decibels / 20)) };
}

/** What ffmpeg's own meter reads in each file. */
export async function ebur128(files: string[], filter = 'anull') {
  const meters = files.map((_, i) => `[${i}]${filter},ebur128@file${i}=peak=true:framelog=verbose`);
  const inputs = files.flatMap((file) => ['-i', file]);
  const graph = ['-filter_complex', meters.join(';'), '-f', 'null', '-'];
  const { stderr } = await execa(METER, ['-nostdin', '-nostats', ...inputs, ...graph]);
  return files.map((_, i) => {
    const summary = stderr.split(new RegExp(`file${i} @ \\w+\\] Summary:`)).at(-1);
    const figure = (name: string) => Number(new RegExp(`${name}: +(\\S+)`).exec(summary)[1]);
    return { loudness: figure(' I'), peak: figure('Peak') };
  });
}
