import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { Span } from '../../shared/audio/edit.ts';
import { Refusal } from '../../shared/refusal.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import type { Db } from '../project/database.ts';
import type { Project } from '../project/project.ts';
import { contendersFor } from '../states/contenders.ts';
import { lineFacts } from '../states/line-facts.ts';
import type { AddedTake } from '../takes/add-files.ts';
import { insertTake, readingOf, type Reading } from '../takes/insert-take.ts';
import { audioOfTake } from '../takes/list-takes.ts';
import { storeAudio, type StoredAudio } from '../takes/take-audio.ts';
import { cutParts } from './cut-parts.ts';

const LONGEST_SECONDS = 600;
/** Few enough to commit in a blink. */
const BATCH_TAKES = 40;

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

/** A take that is there already stays as people have left it, even in the bin. */
function addOnce(db: Db, take: Reading & StoredAudio, fileName: string): AddedTake {
  const same = contendersFor(db, lineFacts(db, take.line)).find(
    ({ id, text }) => text === take.text && audioOfTake(db, id).hash === take.hash,
  );
  const id = same?.id ?? randomUUID();
  if (!same) insertTake(db, { ...take, id, fileName });
  return { id, duplicate: same !== undefined };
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
  for (const part of parts) checkSpan(file, part);
  const readings = parts.map(({ line }) => readingOf(project.db, line, actor));
  if (parts.length === 0) return [];
  const order = { folder: project.folder, file, parts };
  const stored = await inWorker(import.meta.url, storePartsTask, order, job);
  job.signal.throwIfAborted();

  const takes = readings.flatMap((reading, i) => (stored[i] ? { ...reading, ...stored[i] } : []));
  const added: (AddedTake & { line: string })[] = [];
  while (takes.length > 0) {
    const batch = takes.splice(0, BATCH_TAKES);
    const results = await project.write((db) =>
      batch.map((take) => ({ ...addOnce(db, take, basename(file)), line: take.line })),
    );
    added.push(...results);
  }
  return added;
}
