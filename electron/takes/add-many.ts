import type { JobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';
import {
  commitTakes,
  type Added,
  type Outcome,
  type Placement,
  type Terms,
} from './commit-takes.ts';
import { storeFiles } from './store-files.ts';

interface Order<Placed> extends Terms {
  /** Plain data. Fields of the caller's own come back in the outcome. */
  placements: readonly Placed[];
  /** Who recorded the files. */
  actor: string;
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
  const { placements, actor, onAdded, ...terms } = order;
  const outcome: Outcome<Placed> = { added: [], failed: [] };
  job.progress(0, placements.length, 'Adding takes');
  for await (const batch of storeFiles(project, placements, job.signal)) {
    const arrivals = batch.flatMap(([placement, audio]) => {
      if ('failure' in audio) outcome.failed.push({ ...placement, message: audio.failure });
      return 'analysis' in audio ? { placement, audio, actor } : [];
    });
    const { added, failed } = await commitTakes(project, arrivals, terms);
    outcome.added.push(...added);
    outcome.failed.push(...failed);
    await onAdded?.(added);
    const done = outcome.added.length + outcome.failed.length;
    if (done < placements.length) job.progress(done, placements.length, 'Adding takes');
  }
  return outcome;
}
