import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Pcm } from '../../../shared/audio/pcm.ts';
import type { AudioFormat } from '../../../shared/games/mod-plan.ts';
import { FfmpegError, runFfmpeg } from '../../audio/ffmpeg.ts';

const ENCODERS = {
  ogg: ['-c:a', 'libvorbis', '-q:a', '5'],
  wav: ['-c:a', 'pcm_s16le'],
};
/** Otherwise an Ogg stream gets a random serial number, and every file a version tag. */
export const REPRODUCIBLE = [
  '-fflags',
  '+bitexact',
  '-flags:a',
  '+bitexact',
  '-map_metadata',
  '-1',
];
/** There is nothing to find out about these files, and probing would buffer them all. */
const NO_PROBE = ['-probesize', '32'];

/** Below this rate an "s" lies at the edge of the band, where the usual resampler dulls it. */
const FULL_BAND_RATE = 32_000;
const STEEP_RESAMPLER = ['-af', 'aresample=filter_size=128'];

/** One file's way through ffmpeg. */
export interface Conversion {
  input: string[];
  output: string[];
}

/** Encodes and decodes numbered clips inside a temporary folder, many to an ffmpeg. */
export class Transcoder {
  readonly #folder: string;
  readonly #signal: AbortSignal;

  constructor(folder: string, signal: AbortSignal) {
    this.#folder = folder;
    this.#signal = signal;
  }

  /** Puts the sound on disk at once, so that a batch is never in memory all together. */
  encoding(slot: number, sound: Pcm, { container, sampleRate }: AudioFormat): Conversion {
    writeFileSync(join(this.#folder, `${slot}.raw`), sound.samples);
    const resampler = sound.sampleRate < FULL_BAND_RATE ? STEEP_RESAMPLER : [];
    const codec = [...resampler, ...ENCODERS[container], ...REPRODUCIBLE];
    return {
      input: ['-f', 'f32le', '-ar', String(sound.sampleRate), '-i', `${slot}.raw`],
      output: ['-ar', String(sampleRate), ...codec, '-f', container, `${slot}.out`],
    };
  }

  decoding(slot: number, { container }: AudioFormat): Conversion {
    return {
      input: ['-f', container, '-i', `${slot}.out`],
      output: ['-f', 'f32le', `${slot}.raw`],
    };
  }

  /** ffmpeg runs inside the folder, so the command is short wherever the project and the mod lie. */
  async run(conversions: Conversion[]): Promise<void> {
    if (conversions.length === 0) return;
    const inputs = conversions.flatMap(({ input }) => [...NO_PROBE, ...input]);
    const outputs = conversions.flatMap(({ output }, index) => ['-map', `${index}:a`, ...output]);
    const options = { cwd: this.#folder, signal: this.#signal };
    try {
      await runFfmpeg(['-y', '-filter_threads', '1', ...inputs, ...outputs], options);
    } catch (error) {
      const isFull = error instanceof FfmpegError && error.reason === 'disk-full';
      throw isFull ? Object.assign(error, { code: 'ENOSPC' }) : error;
    }
  }

  encoded(slot: number): Uint8Array {
    return readFileSync(join(this.#folder, `${slot}.out`));
  }

  decoded(slot: number): Float32Array {
    // Copied, because a small file is read into a shared buffer at any alignment.
    return new Float32Array(new Uint8Array(readFileSync(join(this.#folder, `${slot}.raw`))).buffer);
  }
}
