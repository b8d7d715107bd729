import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { changesTo } from '../../shared/script/decision.ts';
import { decodeAudioFile } from '../audio/decode.ts';
import { decide } from '../decisions/decide.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';
import { insertTake, readingOf } from './insert-take.ts';
import { audioOfTake, takesOfLine } from './list-takes.ts';
import { storeAudio, type StoredAudio } from './take-audio.ts';
import { verdictChanges } from './take-changes.ts';

export interface AddedTake {
  id: string;
  /** The line already had this very sound, so no take was made. */
  duplicate: boolean;
}

/** @workerTask */
export async function storeFileTask(
  { folder, file }: { folder: string; file: string },
  job: JobContext,
): Promise<StoredAudio> {
  return storeAudio(folder, await decodeAudioFile(file, job.signal));
}

/** Adds an audio file as a take of `line`. The file itself is left as it is. */
export async function addFile(
  project: Project,
  request: { file: string; line: string; actor: string; approve: boolean },
  job: JobContext,
): Promise<AddedTake> {
  const { file, line, actor } = request;
  const reading = readingOf(project.db, line, actor);
  const source = { folder: project.folder, file };
  const audio = await inWorker(import.meta.url, storeFileTask, source, job);
  return project.write((db) => {
    const same = takesOfLine(db, line).find(
      (take) => take.text === reading.text && audioOfTake(db, take.id).hash === audio.hash,
    );
    const id = same?.id ?? randomUUID();
    if (same) decide(db, actor, changesTo('take', id, { binned: null }));
    else insertTake(db, { ...reading, ...audio, id, fileName: basename(file) });
    if (request.approve) decide(db, actor, verdictChanges(db, line, id, { kind: 'approved' }));
    return { id, duplicate: same !== undefined };
  });
}
