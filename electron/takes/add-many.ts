import { availableParallelism } from 'node:os';
import {
  commitTakes,
  type Added,
  type Batch,
  type Outcome,
  type Placement,
  type Terms,
} from './commit-takes.ts';
import { storeFiles } from './store-files.ts';
import { jobContext, type JobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';

/** Enough to make the start of ffmpeg and a commit cheap, and few enough to commit in a blink. */
const BATCH_FILES = 40;

interface Order<Placed> extends Terms {
  /** Plain data. Fields of the caller's own come back in the outcome. */
  placements: readonly Placed[];
  /** Called after each commit. */
  onAdded?: (batch: Added<Placed>[]) => Promise<void>;
}

/**
 * Adds many audio files to many lines, on every core. A bad file does not keep the others out.
 * Batches are committed in order, so what was added before a cancel stays.
 */
export async function addMany<Placed extends Placement>(
  project: Project,
  order: Order<Placed>,
  job: JobContext,
): Promise<Outcome<Placed>> {
  const { placements, onAdded, ...terms } = order;
  const cores = availableParallelism();
  const size = Math.min(BATCH_FILES, Math.ceil(placements.length / cores));
  const stop = new AbortController();
  const workers = jobContext(AbortSignal.any([job.signal, stop.signal]));
  const running: Promise<Batch<Placed>>[] = [];
  const outcome: Outcome<Placed> = { added: [], failed: [] };
  try {
    for (let started = 0, done = 0; done < placements.length; done += size) {
      job.progress(done, placements.length, 'Adding takes');
      // One more than there are cores, so that none idles while a batch waits for the disk.
      for (; started < placements.length && running.length <= cores; started += size) {
        const batch = placements.slice(started, started + size);
        const files = batch.map(({ file }) => file);
        const storing = storeFiles(project, files, workers).then((stored) =>
          batch.map((placed, index): Batch<Placed>[number] => [placed, stored[index]]),
        );
        storing.catch(() => undefined);
        running.push(storing);
      }
      const batch = (await running.shift()) ?? [];
      const { added, failed } = await commitTakes(project, batch, terms);
      outcome.added.push(...added);
      outcome.failed.push(...failed);
      await onAdded?.(added);
    }
  } finally {
    stop.abort();
    await Promise.allSettled(running);
  }
  return outcome;
}
