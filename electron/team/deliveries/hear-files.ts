import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { storeFilesTask } from '../../takes/store-files.ts';
import { inWorker } from '../../jobs/in-worker.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import type { Project } from '../../project/project.ts';

const BATCH_FILES = 40;

export type Heard = { hash: string } | { failure: string };

/** @workerTask */
export async function hearFilesTask(
  { files, game, scratch }: { files: string[]; game: string; scratch: string },
  job: JobContext,
): Promise<[string, Heard][]> {
  const folder = await mkdtemp(join(scratch, 'heard-'));
  const order = { files, game, projectFolder: folder, cacheFolder: folder };
  const stored = await storeFilesTask(order, job);
  await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  return stored.map((sound, at) => [
    files[at] ?? '',
    'hash' in sound ? { hash: sound.hash } : sound,
  ]);
}

/** The hash that each file's sound would have as a take. Nothing is written outside `scratch`. */
export async function hearFiles(
  { game }: Project,
  files: readonly string[],
  scratch: string,
  job: JobContext,
): Promise<Map<string, Heard>> {
  const heard = new Map<string, Heard>();
  const waiting = [...files];
  const hearBatches = async (): Promise<void> => {
    while (waiting.length > 0) {
      job.progress(heard.size, files.length, 'Checking the files');
      const batch = waiting.splice(0, BATCH_FILES);
      const order = { files: batch, game: game.id, scratch };
      for (const [file, sound] of await inWorker(import.meta.url, hearFilesTask, order, job)) {
        heard.set(file, sound);
      }
    }
  };
  // Every core must have stopped before the caller removes `scratch`.
  const ends = await Promise.allSettled(
    Array.from({ length: availableParallelism() }, () =>
      hearBatches().finally(() => waiting.splice(0)),
    ),
  );
  for (const end of ends) if (end.status === 'rejected') throw end.reason;
  return heard;
}
