import { readFile } from 'node:fs/promises';
import type { Span } from '../../shared/audio/edit.ts';
import { toMono } from '../../shared/audio/mono.ts';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { readWavChannels } from '../../shared/audio/wav-channels.ts';
import { readWavLayout, type WavLayout } from '../../shared/audio/wav-layout.ts';
import { Refusal } from '../../shared/refusal.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import {
  audioRefusal,
  plausibleLayout,
  refuseIfShort,
  sizeOfAudio,
  wholeContainer,
} from './audio-file.ts';
import { containerOf, isPlainWav, type Container } from './container.ts';
import { floatWavArguments, inputArguments, strictInputArguments } from './ffmpeg-arguments.ts';
import { FfmpegError, runFfmpeg } from './ffmpeg.ts';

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

function tooLong(path: string, limits: SoundLimits): Refusal {
  return new Refusal(`${path} ${limits.tooLong}`);
}

function maxBytes({ megabytes }: SoundLimits): number {
  return megabytes * 2 ** 20;
}

async function readAudioFile(path: string, limits: SoundLimits): Promise<Uint8Array> {
  try {
    if ((await sizeOfAudio(path)) > maxBytes(limits)) throw tooLong(path, limits);
    return await readFile(path);
  } catch (error) {
    throw fileRefusal(error, `read ${path}`);
  }
}

/** `input` is ffmpeg's arguments for opening `path`. */
async function toFloatWav(
  path: string,
  input: string[],
  limits: SoundLimits,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const args = [...input, '-t', String(limits.minutes * 60 + 1), ...floatWavArguments()];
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
  const container = wholeContainer(path, containerOf(file));
  const wav = isPlainWav(file)
    ? file
    : await toFloatWav(path, strictInputArguments(path, container), limits, signal);
  const layout = plausibleLayout(path, readWavLayout(wav));
  const { sampleRate, channels, bytesPerSample, dataStart, dataEnd } = layout;
  const length = Math.floor((dataEnd - dataStart) / bytesPerSample / channels);
  if (length > limits.minutes * 60 * sampleRate || length * channels * 4 > maxBytes(limits)) {
    throw tooLong(path, limits);
  }
  refuseIfShort(path, container, length);
  return { wav, layout };
}

function monoOf(wav: Uint8Array, layout: WavLayout): Pcm {
  const { sampleRate } = layout;
  return { sampleRate, samples: toMono(readWavChannels(wav, layout), sampleRate) };
}

/** The sound of a file from elsewhere, as mono at the file's own sample rate. */
export async function decodeAudioFile(path: string, signal?: AbortSignal): Promise<Pcm> {
  const { wav, layout } = await decodeToWav(path, TAKE_LIMITS, signal);
  return monoOf(wav, layout);
}

/** As `decodeAudioFile`, for some seconds of a long file, without decoding the rest. */
export async function decodeStretch(
  path: string,
  { demuxer }: Container,
  { start, end }: Span,
  signal?: AbortSignal,
): Promise<Pcm> {
  const stretch = ['-ss', start.toFixed(4), '-t', (end - start).toFixed(4)];
  const input = [...stretch, ...inputArguments(path, demuxer)];
  const wav = await toFloatWav(path, input, TAKE_LIMITS, signal);
  return monoOf(wav, plausibleLayout(path, readWavLayout(wav)));
}
