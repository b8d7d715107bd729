import type { Span } from '../../shared/audio/edit.ts';
import { Refusal } from '../../shared/refusal.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';
import { commitTakes, type AddedTake } from '../takes/commit-takes.ts';
import { readingOf } from '../takes/insert-take.ts';
import { BATCH_FILES } from '../takes/store-files.ts';
import { storeAudio, type StoredAudio } from '../takes/take-audio.ts';
import { cutParts } from './cut-parts.ts';

const LONGEST_SECONDS = 600;

/** @workerTask */
export async function storePartsTask(
  { folder, file, parts }: { folder: string; file: string; parts: Span[] },
  job: JobContext,
): Promise<StoredAudio[]> {
  const stored: StoredAudio[] = [];
  for await (const pcm of cutParts(file, parts, job.signal)) {
    job.progress(stored.length, parts.length, 'Cutting takes');
    stored.push(await storeAudio(folder, pcm));
  }
  return stored;
}

function checkSpan(file: string, { start, end }: Span): void {
  if (start >= 0 && end - start >= 0.01 && end - start <= LONGEST_SECONDS) return;
  throw new Refusal(
    `The part of ${file} from ${start} to ${end} s cannot be a take. ` +
      'Move its edges: a take lasts from a hundredth of a second to 10 minutes.',
  );
}

/**
 * Adds parts of a recording as takes, in the order they were spoken, which is also the order of
 * the result. A cancel adds none. The file itself is left as it is.
 */
export async function acceptParts(
  project: Project,
  request: { file: string; parts: readonly (Span & { line: string })[]; actor: string },
  job: JobContext,
): Promise<(AddedTake & { line: string })[]> {
  const { file, actor } = request;
  const parts = request.parts.toSorted((a, b) => a.start - b.start);
  for (const part of parts) {
    checkSpan(file, part);
    readingOf(project.db, part.line, actor);
  }
  if (parts.length === 0) return [];
  const order = { folder: project.folder, file, parts };
  const stored = await inWorker(import.meta.url, storePartsTask, order, job);
  job.signal.throwIfAborted();

  const arrivals = parts.flatMap(({ line }, at) =>
    stored[at] ? { placement: { file, line, approve: false }, audio: stored[at], actor } : [],
  );
  const added: (AddedTake & { line: string })[] = [];
  while (arrivals.length > 0) {
    const batch = await commitTakes(project, arrivals.splice(0, BATCH_FILES), { author: actor });
    // The caller may delete the recording once this returns, so no part is passed over.
    if (batch.failed[0]) throw new Refusal(batch.failed[0].message);
    added.push(...batch.added.map(({ id, duplicate, line }) => ({ id, duplicate, line })));
  }
  return added;
}
