import { resolve } from 'node:path';
import type { ExportReport } from '../../shared/api/export.ts';
import type { ModPlan, ModWarning } from '../../shared/games/mod-plan.ts';
import { Refusal } from '../../shared/refusal.ts';
import { count } from '../../shared/text/count.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';
import { soundWarnings, type LineClips } from './line-clips.ts';
import { withLine } from './line-words.ts';
import {
  isEmpty,
  planSelection,
  selectTakes,
  withSnapshot,
  type PlanRequest,
  type Selection,
} from './plan-export.ts';
import { writeMod } from './writer/write-mod.ts';

const ERRORS_NAMED = 10;

type Plan = ModPlan & { clips: LineClips };

function nothingToExport({ script, clips, heldBack }: Selection): Refusal {
  const [emptied] = soundWarnings(clips, new Map());
  const wayOut = script.some(({ status }) => status === 'recorded')
    ? 'Approve a take, or include unreviewed takes.'
    : 'Record and approve a line first.';
  const notes = heldBack.map(({ message }) => message);
  return new Refusal(
    ['There is nothing to export.', ...notes, emptied?.message ?? wayOut].join(' '),
  );
}

function refuseErrors({ warnings }: ModPlan): void {
  const errors = warnings.filter(({ severity }) => severity === 'error').map(withLine);
  if (errors.length === 0) return;
  const more = errors.splice(ERRORS_NAMED).length;
  if (more > 0) errors.push(`and ${count(more, 'more error')}.`);
  throw new Refusal(
    ['The game would reject this mod, so nothing was exported.', ...errors].join('\n'),
  );
}

function aboutNoLine(message: string): ModWarning {
  return { message, line: null };
}

/** @workerTask */
export function planTask(input: { projectFolder: string; request: PlanRequest }): Promise<Plan> {
  return withSnapshot(input.projectFolder, (project) => {
    const selection = selectTakes(project, input.request);
    const plan = planSelection(project, selection, input.request);
    if (isEmpty(selection, plan)) throw nothingToExport(selection);
    refuseErrors(plan);
    const notes = selection.heldBack.map(({ message }) => aboutNoLine(message));
    return { ...plan, clips: selection.clips, warnings: [...plan.warnings, ...notes] };
  });
}

export async function exportMod(
  project: Project,
  request: PlanRequest & { zip: boolean },
  job: JobContext,
): Promise<ExportReport> {
  const { folder: projectFolder, cacheFolder, game } = project;
  const folder = resolve(request.folder);
  job.progress(0, 1, 'Planning the mod');
  const input = { projectFolder, request: { ...request, folder } };
  const {
    files,
    clips,
    voiced,
    extras = [],
    warnings,
  } = await inWorker(import.meta.url, planTask, input, job);
  const { zip } = request;
  const { shortfalls, ...outcome } = await writeMod(
    { files, clips: clips.sources, folder, projectFolder, cacheFolder, zip, game: game.id },
    job,
  );
  return {
    ...outcome,
    folder,
    voiced: voiced.length,
    extras,
    warnings: [
      ...soundWarnings(clips, shortfalls),
      ...warnings,
      ...outcome.warnings.map(aboutNoLine),
    ],
  };
}
