import { resolve } from 'node:path';
import type { MergeReport } from '../../../shared/api/packs.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { inWorker } from '../../jobs/in-worker.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { copyOf } from '../../project/copy.ts';
import { draftProject } from '../../project/create-project.ts';
import { sql, type Db } from '../../project/database.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { keepAudio } from '../../takes/take-audio.ts';
import { mergeFacts } from './merge-facts.ts';
import { withPack, type Pack } from './read-pack.ts';

/** Reads and checks all the audio, and stores it if there is a `folder` for it. */
async function readSound(pack: Pack, folder: string | null, job: JobContext): Promise<void> {
  for (const [done, read] of [...pack.audio.values()].entries()) {
    job.progress(done, pack.audio.size, folder === null ? 'Checking takes' : 'Copying takes');
    const wav = await read();
    if (folder !== null) await keepAudio(folder, wav);
  }
}

function refuseStranger(db: Db, { file, label }: Pack): void {
  if (label.project.id !== copyOf(db).id) {
    throw new Refusal(
      `${file} belongs to another project, "${label.project.name}". Nothing was changed.`,
    );
  }
}

/** The preview is the merge itself, rolled back, so the two cannot disagree. */
function rehearse(db: Db, pack: Pack, job: JobContext): MergeReport {
  db.exec('BEGIN IMMEDIATE');
  try {
    return mergeFacts(db, pack, job);
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}

/** @workerTask */
export function mergeTask(
  { folder, file, dryRun }: { folder: string; file: string; dryRun: boolean },
  job: JobContext,
): Promise<MergeReport> {
  return withProject(folder, (project) =>
    withPack(file, async (pack) => {
      refuseStranger(project.db, pack);
      await readSound(pack, null, job);
      const preview = rehearse(project.db, pack, job);
      if (dryRun) return preview;
      await readSound(pack, folder, job);
      return project.write((db) => mergeFacts(db, pack, job));
    }),
  );
}

/** All of the pack is checked before anything is stored. With `dryRun`, nothing is. */
export function mergePack(
  project: Project,
  { file, dryRun }: { file: string; dryRun: boolean },
  job: JobContext,
): Promise<MergeReport> {
  const input = { folder: project.folder, file: resolve(file), dryRun };
  return project.exclusively(() => inWorker(import.meta.url, mergeTask, input, job));
}

/** @workerTask */
export function openTask(
  { file, folder }: { file: string; folder: string },
  job: JobContext,
): Promise<void> {
  return withPack(file, async (pack) => {
    const { kind, project, actor, from } = pack.label;
    if (kind === 'return') {
      throw new Refusal(
        `${file} holds only what ${from || 'someone'} has added. Open the project "${project.name}" and merge it there.`,
      );
    }
    await readSound(pack, null, job);
    const finish = draftProject(folder, project, (db) => {
      sql(db, 'UPDATE project SET actor = ?, opened = 0').run(actor);
      mergeFacts(db, pack, job);
      sql(db, 'UPDATE project SET opened = clock').run();
    });
    await readSound(pack, folder, job);
    finish();
  });
}

/** Makes a new project from an assignment or a whole project's pack. Returns its folder. */
export async function openPack(file: string, folder: string, job: JobContext): Promise<string> {
  const input = { file: resolve(file), folder: resolve(folder) };
  await inWorker(import.meta.url, openTask, input, job);
  return input.folder;
}
