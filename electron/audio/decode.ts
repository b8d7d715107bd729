import { readFile, stat } from 'node:fs/promises';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { readWavChannels } from '../../shared/audio/wav-channels.ts';
import { readWavLayout, type WavLayout } from '../../shared/audio/wav-layout.ts';
import { Refusal } from '../../shared/refusal.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import { audioRefusal, inputArguments } from './audio-file.ts';
import { containerOf, type Container } from './container.ts';
import { FfmpegError, runFfmpeg } from './ffmpeg.ts';
import { toMono } from '../../shared/audio/mono.ts';

export interface SoundLimits {
  minutes: number;
  /** For the file, and again for its sound as 32-bit samples. */
  megabytes: number;
  /** Follows the file's path. */
  tooLong: string;
}

const TAKE_LIMITS: SoundLimits = {
  minutes: 10,
  megabytes: 256,
  tooLong:
    'is too long for one take. The limit is 10 minutes, or 256 MB of uncompressed sound. ' +
    'If it holds many lines, use "Split a long recording" or: cuebooth takes split',
};
const MAX_CHANNELS = 64;
const MIN_RATE = 4000;
const MAX_RATE = 768_000;

function tooLong(path: string, limits: SoundLimits): Refusal {
  return new Refusal(`${path} ${limits.tooLong}`);
}

function maxBytes({ megabytes }: SoundLimits): number {
  return megabytes * 2 ** 20;
}

async function readAudioFile(path: string, limits: SoundLimits): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw audioRefusal(path, 'notFile');
    if (stats.size === 0) throw audioRefusal(path, 'empty');
    if (stats.size > maxBytes(limits)) throw tooLong(path, limits);
    return await readFile(path);
  } catch (error) {
    throw fileRefusal(error, `read ${path}`);
  }
}

async function toFloatWav(
  path: string,
  container: Container,
  limits: SoundLimits,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const args = [
    inputArguments(path, container),
    ['-t', String(limits.minutes * 60 + 1), '-c:a', 'pcm_f32le', '-f', 'wav', 'pipe:1'],
  ].flat();
  try {
    return await runFfmpeg(args, { signal, maxBytes: maxBytes(limits) });
  } catch (error) {
    if (!(error instanceof FfmpegError) || error.reason === 'crashed') throw error;
    throw error.reason === 'too-much-output'
      ? tooLong(path, limits)
      : audioRefusal(path, 'damaged');
  }
}

/** A file from elsewhere as uncompressed WAV, with its own channels and sample rate. */
export async function decodeToWav(
  path: string,
  limits: SoundLimits,
  signal?: AbortSignal,
): Promise<{ wav: Uint8Array; layout: WavLayout }> {
  signal?.throwIfAborted();
  const file = await readAudioFile(path, limits);
  const container = containerOf(file);
  if (!container) throw audioRefusal(path, 'notAudio');
  if (!container.whole) throw audioRefusal(path, 'cut');

  // Starting ffmpeg takes far longer than reading a plain WAV.
  const isPlain = (readWavLayout(file)?.coding ?? 'compressed') !== 'compressed';
  const wav = isPlain ? file : await toFloatWav(path, container, limits, signal);
  const layout = readWavLayout(wav);
  if (!layout) throw audioRefusal(path, 'damaged');
  const { sampleRate, channels, bytesPerSample, dataStart, dataEnd } = layout;
  if (sampleRate < MIN_RATE || sampleRate > MAX_RATE || channels > MAX_CHANNELS) {
    throw audioRefusal(path, 'damaged');
  }
  const length = Math.floor((dataEnd - dataStart) / bytesPerSample / channels);
  if (length > limits.minutes * 60 * sampleRate || length * channels * 4 > maxBytes(limits)) {
    throw tooLong(path, limits);
  }
  if (length < (container.promisedSamples ?? 0)) throw audioRefusal(path, 'cut');
  if (length === 0) throw audioRefusal(path, 'empty');
  return { wav, layout };
}

/** The sound of a file from elsewhere, as mono at the file's own sample rate. */
export async function decodeAudioFile(path: string, signal?: AbortSignal): Promise<Pcm> {
  const { wav, layout } = await decodeToWav(path, TAKE_LIMITS, signal);
  const { sampleRate } = layout;
  return { sampleRate, samples: toMono(readWavChannels(wav, layout), sampleRate) };
}
