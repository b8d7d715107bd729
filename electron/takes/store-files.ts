import { availableParallelism } from 'node:os';
import { encodeWav } from '../../shared/audio/wav.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import { withScratch } from '../files/passing.ts';
import { inWorker } from '../jobs/in-worker.ts';
import { jobContext, type JobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';
import { decodeFiles, type AudioSource, type Failure } from './decode-files.ts';
import { hashOf, storeAudio, type StoredAudio } from './take-audio.ts';

/** Enough to make the start of ffmpeg and a commit cheap, and few enough to commit in a blink. */
export const BATCH_FILES = 40;
/** Writes overlap, so that waiting for the disk is shared, until this much sound is in memory. */
const MAX_PENDING_SAMPLES = 2 ** 23;

/** Only the hash that it would have as a take, if the file was not to be kept. */
export type FileSound = StoredAudio | { hash: string } | Failure;

interface Wanted extends AudioSource {
  /** Nothing is stored of it. */
  onlyHash?: boolean;
}

interface Order {
  files: Wanted[];
  game: string;
  projectFolder: string;
  cacheFolder: string;
}

async function storeAll(order: Order, scratch: string, signal: AbortSignal): Promise<FileSound[]> {
  const results: Promise<FileSound>[] = [];
  let pending = 0;
  try {
    for await (const sound of decodeFiles(order, scratch, signal)) {
      if ('failure' in sound) results.push(Promise.resolve(sound));
      else if (order.files[results.length]?.onlyHash) {
        results.push(Promise.resolve({ hash: hashOf(encodeWav(sound)) }));
      } else {
        const storing = storeAudio(order.projectFolder, sound);
        storing.catch(() => undefined);
        results.push(storing);
        pending += sound.samples.length;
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
export function storeFilesTask(order: Order, job: JobContext): Promise<FileSound[]> {
  const storing = withScratch(order.cacheFolder, (scratch) => storeAll(order, scratch, job.signal));
  return storing.catch((error: unknown) => {
    throw fileRefusal(error, `add takes to ${order.projectFolder}`);
  });
}

/** Decodes files on every core and stores their sound. Gives them back in order, in batches. */
export async function* storeFiles<File extends Wanted>(
  { folder: projectFolder, cacheFolder, game }: Project,
  all: readonly File[],
  signal: AbortSignal,
): AsyncGenerator<[File, FileSound][]> {
  const stop = new AbortController();
  const workers = jobContext(AbortSignal.any([signal, stop.signal]));
  const store = async (batch: File[]): Promise<[File, FileSound][]> => {
    const files = batch.map(({ file, copy, onlyHash }) => ({ file, copy, onlyHash }));
    const order = { files, game: game.id, projectFolder, cacheFolder };
    const sounds = await inWorker(import.meta.url, storeFilesTask, order, workers);
    return batch.flatMap((file, at) => (sounds[at] ? [[file, sounds[at]]] : []));
  };
  // Hashing alone leaves dead samples faster than they are collected, so it gets a thread less.
  const threads = Math.max(1, availableParallelism() - Number(all.every((file) => file.onlyHash)));
  const size = Math.min(BATCH_FILES, Math.ceil(all.length / threads));
  const running: Promise<[File, FileSound][]>[] = [];
  try {
    for (let started = 0; started < all.length || running.length > 0;) {
      for (; started < all.length && running.length < threads; started += size) {
        const storing = store(all.slice(started, started + size));
        storing.catch(() => undefined);
        running.push(storing);
      }
      yield (await running.shift()) ?? [];
    }
  } finally {
    stop.abort();
    await Promise.allSettled(running);
  }
}
