import type { AdoptReport, AdoptRequest } from '../../shared/api/install.ts';
import { decide } from '../decisions/decide.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { additionChanges } from '../play-test/additions.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { diskPath } from '../script/local-disk.ts';
import { addMany } from '../takes/add-many.ts';
import { knownSounds, noteSounds } from './known-sounds.ts';
import { placeSounds, type Placing } from './place-sounds.ts';
import { surveyMod, type SurveyedMod } from './survey-mod.ts';

/** `author` signs the decisions. */
type Order = AdoptRequest & { author: string };

/**
 * Which lines share a recording shows only once the new ones exist, so a preview makes them too,
 * and rolls back.
 * @workerTask
 */
export function placeTask(
  input: Order & { projectFolder: string; mod: SurveyedMod },
): Promise<Placing> {
  const { projectFolder, mod, author, approve, dryRun } = input;
  return withProject(projectFolder, async (project) => {
    const { db, game } = project;
    const known = await knownSounds(project);
    // Closing the project rolls back whatever is not committed.
    db.exec('BEGIN IMMEDIATE');
    decide(db, author, additionChanges(game, mod.addition));
    const placing = placeSounds(db, { voices: mod.voices, known, approve });
    db.exec(dryRun ? 'ROLLBACK' : 'COMMIT');
    return placing;
  });
}

/**
 * Makes takes of the files of a mod that was made elsewhere, which is only read. If it is
 * cancelled, what was added stays, and adopting again does the rest.
 */
export async function adoptMod(
  project: Project,
  order: Order,
  job: JobContext,
): Promise<AdoptReport> {
  const { dryRun, author } = order;
  const places = { projectFolder: project.folder, folder: diskPath(order.folder) };
  const mod = await surveyMod(places, job);
  const { placements, figures } = await project.exclusively(() =>
    inWorker(import.meta.url, placeTask, { ...order, ...places, mod }, job),
  );
  const report: AdoptReport = {
    ...figures,
    dryRun,
    lines: mod.voices.size,
    contested: [...mod.voices.values()].filter((sounds) => sounds.length > 1).length,
    notes: mod.notes,
    warnings: mod.warnings,
    leftOut: [...Map.groupBy(mod.leftOut, ({ reason }) => reason)].map(([reason, all]) => ({
      reason,
      files: all.map(({ file }) => file.slice(places.folder.length + 1)),
    })),
    failures: mod.failures,
  };
  if (dryRun) return report;

  const { added, failed } = await addMany(
    project,
    {
      placements,
      actor: order.actor || author,
      author,
      finished: true,
      onAdded: (batch) => noteSounds(project, batch),
    },
    job,
  );
  return {
    ...report,
    newTakes: added.filter(({ duplicate }) => !duplicate).length,
    failures: [...mod.failures, ...failed.map(({ message }) => message)],
  };
}
