import { Refusal } from '../../shared/refusal.ts';
import type { JobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';
import { addMany } from './add-many.ts';
import type { AddedTake, Outcome, Placement } from './commit-takes.ts';
import type { AudioSource } from './decode-files.ts';
import { readingOf } from './insert-take.ts';

interface Request {
  line: string;
  actor: string;
  /** Of several files, the last that can be read. */
  approve: boolean;
}

/** Adds files that someone chose for one line. One that is in the bin comes back from it. */
export function addFiles(
  project: Project,
  { files, line, approve, ...names }: Request & { files: AudioSource[]; author: string },
  job: JobContext,
): Promise<Outcome<Placement>> {
  // Refuses before any sound is stored.
  readingOf(project.db, line, names.actor);
  const placements = files.map((source) => ({ ...source, line, approve }));
  return addMany(project, { ...names, placements, insist: true }, job);
}

export async function addFile(
  project: Project,
  { file, copy, ...request }: Request & AudioSource,
  job: JobContext,
): Promise<AddedTake> {
  const order = { ...request, files: [{ file, copy }], author: request.actor };
  const { added, failed } = await addFiles(project, order, job);
  if (!added[0]) throw new Refusal(failed[0]?.message);
  return { id: added[0].id, duplicate: added[0].duplicate };
}
