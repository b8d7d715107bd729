import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { AudioFormat } from '../../../shared/games/mod-plan.ts';
import { FfmpegError, runFfmpeg } from '../../audio/ffmpeg.ts';
import { cacheClip, cachedClip } from './clip-cache.ts';
import type { ClipSource } from './clip-source.ts';
import { sha256 } from './fingerprints.ts';
import { renderClip } from './render-clip.ts';
import { readTake } from './take-file.ts';

export interface ClipOrder {
  recipe: string;
  source: ClipSource;
  format: AudioFormat;
  /** Every file that gets this clip. */
  targets: string[];
}

export interface Batch {
  clips: ClipOrder[];
  clipCache: string;
  /** The start of the path of a temporary folder. */
  scratch: string;
}

const ENCODERS = {
  ogg: ['-c:a', 'libvorbis', '-q:a', '5'],
  wav: ['-c:a', 'pcm_s16le'],
};
/** Otherwise an Ogg stream gets a random serial number, and every file a version tag. */
const REPRODUCIBLE = ['-fflags', '+bitexact', '-flags:a', '+bitexact', '-map_metadata', '-1'];

/** ffmpeg runs inside `folder`, so the command is short wherever the project and the mod lie. */
async function encode(clips: ClipOrder[], folder: string, signal: AbortSignal): Promise<void> {
  const inputs = clips.flatMap(({ source, format }, index) => {
    const { sampleRate, samples } = renderClip(readTake(source), format);
    writeFileSync(join(folder, `${index}.raw`), samples);
    // There is nothing to find out about raw samples, and probing would buffer them all.
    return ['-probesize', '32', '-f', 'f32le', '-ar', String(sampleRate), '-i', `${index}.raw`];
  });
  const outputs = clips.flatMap(({ format: { container, sampleRate } }, index) => [
    ...['-map', `${index}:a`, '-ar', String(sampleRate), ...ENCODERS[container], ...REPRODUCIBLE],
    ...['-f', container, `${index}.out`],
  ]);
  try {
    await runFfmpeg(['-filter_threads', '1', ...inputs, ...outputs], { cwd: folder, signal });
  } catch (error) {
    const isFull = error instanceof FfmpegError && error.reason === 'disk-full';
    throw isFull ? Object.assign(error, { code: 'ENOSPC' }) : error;
  }
}

/** Writes each clip to its targets, from the cache or from one ffmpeg. Gives hashes by recipe. */
export async function encodeBatch(batch: Batch, signal: AbortSignal): Promise<Map<string, string>> {
  const hashes = new Map<string, string>();
  const deliver = ({ recipe, targets }: ClipOrder, bytes: Uint8Array): void => {
    for (const target of targets) {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, bytes, { flag: 'wx' });
    }
    hashes.set(recipe, sha256(bytes));
  };
  const missing: ClipOrder[] = [];
  for (const clip of batch.clips) {
    const cached = cachedClip(batch.clipCache, clip.recipe);
    if (cached) deliver(clip, cached);
    else missing.push(clip);
  }
  if (missing.length === 0) return hashes;

  const folder = mkdtempSync(batch.scratch);
  await encode(missing, folder, signal);
  missing.forEach((clip, index) => {
    const bytes = readFileSync(join(folder, `${index}.out`));
    cacheClip(batch.clipCache, clip.recipe, bytes);
    deliver(clip, bytes);
  });
  rmSync(folder, { recursive: true, maxRetries: 5 });
  return hashes;
}
