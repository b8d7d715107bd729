import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { readWavChannels } from '../../shared/audio/wav-channels.ts';
import { readWavLayout } from '../../shared/audio/wav-layout.ts';
import { Refusal } from '../../shared/refusal.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import { containerOf, type Container } from './container.ts';
import { FfmpegError, runFfmpeg } from './ffmpeg.ts';
import { toMono } from '../../shared/audio/mono.ts';

const MAX_MINUTES = 10;
/** For the file, and again for its sound as 32-bit samples. */
const MAX_MEGABYTES = 256;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
const MAX_CHANNELS = 64;
const MIN_RATE = 4000;
const MAX_RATE = 768_000;

const SEND_AGAIN = 'Copy, download or export it again.';
const FAULTS = {
  notFile: 'is not a file. Choose an audio file.',
  empty: `holds no sound. ${SEND_AGAIN}`,
  notAudio: 'is not audio that Cuebooth can read. Use WAV, FLAC, MP3, Ogg, Opus, M4A or AIFF.',
  cut: `is cut short: the end of the recording is missing. ${SEND_AGAIN}`,
  damaged: `is damaged or cut short, or has no sound that Cuebooth can decode. ${SEND_AGAIN}`,
  tooLong:
    `is too long for one take. The limit is ${MAX_MINUTES} minutes, or ${MAX_MEGABYTES} MB of ` +
    'uncompressed sound. Cut it into one file per line.',
};

function refusal(path: string, fault: keyof typeof FAULTS): Refusal {
  return new Refusal(`${path} ${FAULTS[fault]}`);
}

async function readAudioFile(path: string): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw refusal(path, 'notFile');
    if (stats.size === 0) throw refusal(path, 'empty');
    if (stats.size > MAX_BYTES) throw refusal(path, 'tooLong');
    return await readFile(path);
  } catch (error) {
    throw fileRefusal(error, `read ${path}`);
  }
}

async function toFloatWav(
  path: string,
  { demuxer, promisedSamples }: Container,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  // Elsewhere a tag after the sound counts as an error, and the length is checked in another way.
  const stopAtError = demuxer === 'ogg' || demuxer === 'mov' || promisedSamples === 0;
  const args = [
    stopAtError ? ['-xerror'] : [],
    // None of these formats can refer to another file, as a playlist does.
    ['-protocol_whitelist', 'file', '-format_whitelist', demuxer, '-f', demuxer],
    ['-i', `file:${resolve(path)}`, '-map', '0:a:0', '-map_metadata', '-1'],
    ['-t', String(MAX_MINUTES * 60 + 1), '-c:a', 'pcm_f32le', '-f', 'wav', 'pipe:1'],
  ].flat();
  try {
    return await runFfmpeg(args, { signal, maxBytes: MAX_BYTES });
  } catch (error) {
    if (!(error instanceof FfmpegError) || error.reason === 'crashed') throw error;
    throw refusal(path, error.reason === 'too-much-output' ? 'tooLong' : 'damaged');
  }
}

/** The sound of a file from elsewhere, as mono at the file's own sample rate. */
export async function decodeAudioFile(path: string, signal?: AbortSignal): Promise<Pcm> {
  signal?.throwIfAborted();
  const file = await readAudioFile(path);
  const container = containerOf(file);
  if (!container) throw refusal(path, 'notAudio');
  if (!container.whole) throw refusal(path, 'cut');

  // Starting ffmpeg takes far longer than reading a plain WAV.
  const isPlain = (readWavLayout(file)?.coding ?? 'compressed') !== 'compressed';
  const wav = isPlain ? file : await toFloatWav(path, container, signal);
  const layout = readWavLayout(wav);
  if (!layout) throw refusal(path, 'damaged');
  const { sampleRate, channels, bytesPerSample, dataStart, dataEnd } = layout;
  if (sampleRate < MIN_RATE || sampleRate > MAX_RATE || channels > MAX_CHANNELS) {
    throw refusal(path, 'damaged');
  }
  const length = Math.floor((dataEnd - dataStart) / bytesPerSample / channels);
  if (length > MAX_MINUTES * 60 * sampleRate || length * channels * 4 > MAX_BYTES) {
    throw refusal(path, 'tooLong');
  }
  if (length < (container.promisedSamples ?? 0)) throw refusal(path, 'cut');
  if (length === 0) throw refusal(path, 'empty');
  return { sampleRate, samples: toMono(readWavChannels(wav, layout), sampleRate) };
}
