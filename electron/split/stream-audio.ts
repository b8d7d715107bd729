import { execa } from 'execa';
import { MOST_HOURS } from '../../shared/api/split-session.ts';
import { readWavChannels } from '../../shared/audio/wav-channels.ts';
import { readWavLayout, type WavLayout } from '../../shared/audio/wav-layout.ts';
import { Refusal } from '../../shared/refusal.ts';
import { audioRefusal, plausibleLayout, refuseIfShort } from '../audio/audio-file.ts';
import type { Container } from '../audio/container.ts';
import { floatWavArguments, strictInputArguments } from '../audio/ffmpeg-arguments.ts';
import { ffmpegPath, yieldToRecording } from '../audio/ffmpeg.ts';
import { inspectLongFile } from './long-file.ts';

/** Long enough to tell the channels that carry speech from those that do not. */
const BLOCK_SECONDS = 20;
const MOST_BLOCK_BYTES = 2 ** 24;

export interface Block {
  sampleRate: number;
  channels: Float32Array[];
  /** Samples per channel that came before. */
  offset: number;
  /** The file's length by its header, for progress. Zero if it does not say. */
  expectedSeconds: number;
}

function argumentsFor(path: string, container: Container): string[] {
  return [
    ['-nostdin', '-hide_banner', '-nostats'],
    strictInputArguments(path, container),
    floatWavArguments(),
  ].flat();
}

function durationIn(log: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = /Duration: (\d+):(\d+):([\d.]+)/.exec(log) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** Whole frames of a WAV stream. The same bytes are filled again for the next block. */
async function* blocksOf(
  stream: AsyncIterable<Buffer>,
  path: string,
): AsyncGenerator<[Uint8Array, WavLayout]> {
  let header = Buffer.alloc(0);
  let layout: WavLayout | null = null;
  let block = Buffer.alloc(0);
  let filled = 0;
  for await (let bytes of stream) {
    if (!layout) {
      header = Buffer.concat([header, bytes]);
      layout = readWavLayout(header);
      if (!layout) continue;
      const { sampleRate, channels, dataStart } = plausibleLayout(path, layout);
      const frames = Math.min(
        BLOCK_SECONDS * sampleRate,
        Math.floor(MOST_BLOCK_BYTES / channels / 4),
      );
      block = Buffer.alloc(frames * channels * 4);
      bytes = header.subarray(dataStart);
    }
    while (bytes.length > 0) {
      const copied = bytes.copy(block, filled);
      bytes = bytes.subarray(copied);
      filled = (filled + copied) % block.length;
      if (filled === 0) yield [block, { ...layout, dataStart: 0, dataEnd: block.length }];
    }
  }
  if (layout && filled > 0) yield [block, { ...layout, dataStart: 0, dataEnd: filled }];
}

/** A recording of any length, a few seconds at a time, with its own channels and sample rate. */
export async function* streamAudio(path: string, signal: AbortSignal): AsyncGenerator<Block> {
  const container = await inspectLongFile(path);
  const program = await ffmpegPath();
  signal.throwIfAborted();
  const running = execa(program, argumentsFor(path, container), {
    cancelSignal: signal,
    killSignal: 'SIGKILL',
    buffer: false,
    stdin: 'ignore',
    reject: false,
  });
  yieldToRecording(running.pid);
  let log = '';
  running.stderr.on('data', (text: Buffer) => (log += log.length < 100_000 ? text.toString() : ''));
  let offset = 0;
  try {
    for await (const [bytes, layout] of blocksOf(running.stdout, path)) {
      const { sampleRate } = layout;
      const channels = readWavChannels(bytes, layout);
      yield { sampleRate, channels, offset, expectedSeconds: durationIn(log) };
      offset += channels[0]?.length ?? 0;
      if (offset > MOST_HOURS * 3600 * sampleRate)
        throw new Refusal(
          `${path} is longer than ${MOST_HOURS} hours. Cut it into shorter recordings.`,
        );
    }
    const { failed, exitCode, shortMessage } = await running;
    signal.throwIfAborted();
    if (failed && exitCode === undefined) throw new Error(shortMessage);
    if (failed) throw audioRefusal(path, 'damaged');
    refuseIfShort(path, container, offset);
  } finally {
    running.kill('SIGKILL');
    await running;
  }
}
