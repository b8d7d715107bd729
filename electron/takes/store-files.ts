import { mkdir, mkdtemp, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { readWavLayout } from '../../shared/audio/wav-layout.ts';
import { Refusal } from '../../shared/refusal.ts';
import { containerOf, type Container } from '../audio/container.ts';
import { decodeAudioFile } from '../audio/decode.ts';
import { FfmpegError, runFfmpeg } from '../audio/ffmpeg.ts';
import { packagingOf } from '../export/writer/packaging.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';
import { storeAudio, type StoredAudio } from './take-audio.ts';

/** Beside the decoding of a larger file, a start of ffmpeg is nothing. */
const MAX_BATCHED_BYTES = 2 * 2 ** 20;
const MAX_WRAPPED_BYTES = 64 * 2 ** 20;
/** A batch stops decoding a file here, and leaves it to the decoder that has the real limits. */
const MAX_BATCHED_SECONDS = 120;
/** Writes overlap, so that waiting for the disk is shared, until this much sound is in memory. */
const MAX_PENDING_SAMPLES = 2 ** 23;

export type StoredFile = StoredAudio | { failure: string };

interface Order {
  files: string[];
  game: string;
  projectFolder: string;
  cacheFolder: string;
}

interface Source {
  file: string;
  /** The file, or a copy of the audio in it. */
  audio: string;
  /** Set if it is worth decoding with others. */
  container?: Container;
}

/** Whatever is wrong with a file is left for `decodeAudioFile` to put into words. */
async function sourceOf(file: string, copy: string, game: string): Promise<Source> {
  const stats = await stat(file).catch(() => null);
  const isRead = stats?.isFile() && stats.size <= MAX_WRAPPED_BYTES;
  const bytes = isRead ? await readFile(file).catch(() => null) : null;
  if (!bytes) return { file, audio: file };
  const inner = packagingOf(game)?.unwrap(bytes);
  const audio = inner ?? bytes;
  const container = containerOf(audio);
  const isPlain = (readWavLayout(audio)?.coding ?? 'compressed') !== 'compressed';
  const isBatched = container?.whole && !isPlain && audio.length <= MAX_BATCHED_BYTES;
  if (!isBatched && !inner) return { file, audio: file };
  await writeFile(copy, audio);
  return { file, audio: copy, ...(isBatched ? { container } : {}) };
}

/** Writes a WAV beside each source with one ffmpeg. False if any of them upset it. */
async function decodeTogether(
  sources: Source[],
  cwd: string,
  signal: AbortSignal,
): Promise<boolean> {
  if (sources.length === 0) return false;
  const inputs = sources.flatMap(({ audio, container }) => [
    ...['-protocol_whitelist', 'file', '-threads', '1', '-f', container?.demuxer ?? ''],
    ...['-i', basename(audio)],
  ]);
  const outputs = sources.flatMap(({ audio }, index) => [
    ...['-map', `${index}:a:0`, '-map_metadata', '-1', '-t', String(MAX_BATCHED_SECONDS + 1)],
    ...['-c:a', 'pcm_f32le', `${basename(audio)}.wav`],
  ]);
  try {
    await runFfmpeg(['-xerror', ...inputs, ...outputs], { cwd, signal });
    return true;
  } catch (error) {
    if (error instanceof FfmpegError) return false;
    throw error;
  }
}

async function batchedSound({ audio, container }: Source): Promise<Pcm | null> {
  const pcm = await decodeAudioFile(`${audio}.wav`).catch(() => null);
  if (!pcm || pcm.samples.length < (container?.promisedSamples ?? 0)) return null;
  return pcm.samples.length > MAX_BATCHED_SECONDS * pcm.sampleRate ? null : pcm;
}

async function storeAll(order: Order, scratch: string, signal: AbortSignal): Promise<StoredFile[]> {
  const sources: Source[] = [];
  for (const [index, file] of order.files.entries()) {
    sources.push(await sourceOf(file, join(scratch, String(index)), order.game));
  }
  const batched = sources.filter(({ container }) => container);
  const isDecoded = await decodeTogether(batched, scratch, signal);
  const results: Promise<StoredFile>[] = [];
  let pending = 0;
  try {
    for (const source of sources) {
      signal.throwIfAborted();
      try {
        const ready = isDecoded && source.container ? await batchedSound(source) : null;
        const pcm = ready ?? (await decodeAudioFile(source.audio, signal));
        const storing = storeAudio(order.projectFolder, pcm);
        storing.catch(() => undefined);
        results.push(storing);
        pending += pcm.samples.length;
      } catch (error) {
        if (!(error instanceof Refusal) || !error.message.includes(source.audio)) throw error;
        const failure = error.message.replaceAll(source.audio, () => source.file);
        results.push(Promise.resolve({ failure }));
      }
      if (pending > MAX_PENDING_SAMPLES) {
        await Promise.all(results);
        pending = 0;
      }
    }
    return await Promise.all(results);
  } finally {
    await Promise.allSettled(results);
  }
}

/** @workerTask */
export async function storeFilesTask(order: Order, job: JobContext): Promise<StoredFile[]> {
  let scratch: string | undefined;
  try {
    await mkdir(order.cacheFolder, { recursive: true });
    scratch = await mkdtemp(join(order.cacheFolder, 'adding-'));
    return await storeAll(order, scratch, job.signal);
  } catch (error) {
    throw fileRefusal(error, `add takes to ${order.projectFolder}`);
  } finally {
    if (scratch !== undefined) await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Decodes a few dozen files on one thread, and stores their sound as `addFile` would. */
export function storeFiles(
  project: Project,
  files: string[],
  job: JobContext,
): Promise<StoredFile[]> {
  const { folder: projectFolder, cacheFolder, game } = project;
  const order = { files, game: game.id, projectFolder, cacheFolder };
  return inWorker(import.meta.url, storeFilesTask, order, job);
}
