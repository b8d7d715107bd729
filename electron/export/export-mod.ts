import { basename, resolve } from 'node:path';
import type { ExportReport, ExportRequest } from '../../shared/api/export.ts';
import type { ModPlan, ModWarning } from '../../shared/games/mod-plan.ts';
import { Refusal } from '../../shared/refusal.ts';
import type { Status } from '../../shared/script/status.ts';
import { count } from '../../shared/text/count.ts';
import { allItems } from '../items/items.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { detailsOf } from '../project/details.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { allLines, type StoredLine } from '../script/list-lines.ts';
import { loudnessTarget } from '../sound/clip-of.ts';
import { clipsFor, soundWarnings, type LineClips } from './line-clips.ts';
import { writeMod } from './writer/write-mod.ts';

const HELD_BACK: [Status, string][] = [
  ['recorded', 'not yet approved'],
  ['retake', 'waiting for a retake'],
  ['changed', 'recorded before the text changed'],
];

function heldBack(lines: StoredLine[], exported: Status[]): string[] {
  return HELD_BACK.flatMap(([status, reason]) => {
    const held = exported.includes(status) ? [] : lines.filter((line) => line.status === status);
    return held.length > 0 ? [`${count(held.length, 'line')} left out: ${reason}.`] : [];
  });
}

/** `loudness` replaces the project's target for this export. */
type Request = ExportRequest & { loudness?: number | undefined };
type Plan = ModPlan & { clips: LineClips };

function planExport(project: Project, request: Request): Plan {
  const exported: Status[] = request.includeUnreviewed ? ['approved', 'recorded'] : ['approved'];
  const stored = allLines(project.db);
  const ready = stored.flatMap(({ id, take, status }) =>
    take !== null && exported.includes(status) ? [{ id, take }] : [],
  );
  const clips = clipsFor(project, ready, request.loudness ?? loudnessTarget(project.db));
  const lines = stored.map((line) => ({ ...line, clip: clips.ofLine.get(line.id) ?? null }));
  const notes = heldBack(stored, exported);
  if (clips.sources.size === 0) {
    const [emptied] = soundWarnings(clips, new Map());
    const wayOut = stored.some(({ status }) => status === 'recorded')
      ? 'Approve a take, or include unreviewed takes.'
      : 'Record and approve a line first.';
    throw new Refusal(
      ['There is nothing to export.', ...notes, emptied?.message ?? wayOut].join(' '),
    );
  }
  const { game, language } = project;
  const folderName = basename(request.folder);
  const plan = game.planMod({
    language,
    details: detailsOf(project),
    folderName,
    lines,
    items: allItems(project.db),
  });
  return { ...plan, clips, warnings: [...plan.warnings, ...notes.map(aboutNoLine)] };
}

function aboutNoLine(message: string): ModWarning {
  return { message, line: null };
}

/** @workerTask */
export function planTask(input: { projectFolder: string; request: Request }): Promise<Plan> {
  return withProject(input.projectFolder, (project) =>
    // One transaction, so that a verdict given meanwhile is seen wholly or not at all.
    project.db.transaction(() => planExport(project, input.request))(),
  );
}

export async function exportMod(
  project: Project,
  request: Request,
  job: JobContext,
): Promise<ExportReport> {
  const { folder: projectFolder, cacheFolder } = project;
  const folder = resolve(request.folder);
  job.progress(0, 1, 'Planning the mod');
  const input = { projectFolder, request: { ...request, folder } };
  const { files, clips, voiced, warnings } = await inWorker(import.meta.url, planTask, input, job);
  const { shortfalls, ...outcome } = await writeMod(
    { files, clips: clips.sources, folder, projectFolder, cacheFolder, zip: request.zip },
    job,
  );
  return {
    ...outcome,
    folder,
    voiced: voiced.length,
    warnings: [
      ...soundWarnings(clips, shortfalls),
      ...warnings,
      ...outcome.warnings.map(aboutNoLine),
    ],
  };
}
