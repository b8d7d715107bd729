import { basename, resolve } from 'node:path';
import type { ExportReport, ExportRequest } from '../../shared/api/export.ts';
import type { ModLine, ModWarning } from '../../shared/games/mod-plan.ts';
import { Refusal } from '../../shared/refusal.ts';
import type { Status } from '../../shared/script/status.ts';
import { count } from '../../shared/text/count.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { detailsOf } from '../project/details.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { allLines, type StoredLine } from '../script/list-lines.ts';
import { audioOfTake } from '../takes/list-takes.ts';
import { audioPath } from '../takes/take-audio.ts';
import type { ClipSource } from './writer/clip-source.ts';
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

type Plan = ReturnType<Project['game']['planMod']> & { clips: Map<string, ClipSource> };

function planExport(project: Project, request: ExportRequest): Plan {
  const exported: Status[] = request.includeUnreviewed ? ['approved', 'recorded'] : ['approved'];
  const stored = allLines(project.db);
  const clips = new Map<string, ClipSource>();
  const lines = stored.map((line): ModLine => {
    if (line.take === null || !exported.includes(line.status)) return { ...line, clip: null };
    const { hash, frames, sampleRate } = audioOfTake(project.db, line.take);
    clips.set(line.take, { path: audioPath(project.folder, hash), hash, label: line.id });
    return { ...line, clip: { id: line.take, duration: frames / sampleRate } };
  });
  const notes = heldBack(stored, exported);
  if (clips.size === 0) {
    const wayOut = stored.some(({ status }) => status === 'recorded')
      ? 'Approve a take, or include unreviewed takes.'
      : 'Record and approve a line first.';
    throw new Refusal(['There is nothing to export.', ...notes, wayOut].join(' '));
  }
  const { game, language } = project;
  const folderName = basename(request.folder);
  const plan = game.planMod({ language, details: detailsOf(project), folderName, lines });
  return { ...plan, clips, warnings: [...plan.warnings, ...notes.map(aboutNoLine)] };
}

function aboutNoLine(message: string): ModWarning {
  return { message, line: null };
}

/** @workerTask */
export function planTask(input: { projectFolder: string; request: ExportRequest }): Promise<Plan> {
  return withProject(input.projectFolder, (project) =>
    // One transaction, so that a verdict given meanwhile is seen wholly or not at all.
    project.db.transaction(() => planExport(project, input.request))(),
  );
}

export async function exportMod(
  project: Project,
  request: ExportRequest,
  job: JobContext,
): Promise<ExportReport> {
  const { folder: projectFolder, cacheFolder } = project;
  const folder = resolve(request.folder);
  job.progress(0, 1, 'Planning the mod');
  const input = { projectFolder, request: { ...request, folder } };
  const { files, clips, voiced, warnings } = await inWorker(import.meta.url, planTask, input, job);
  const outcome = await writeMod(
    { files, clips, folder, projectFolder, cacheFolder, zip: request.zip },
    job,
  );
  return {
    ...outcome,
    folder,
    voiced: voiced.length,
    warnings: [...warnings, ...outcome.warnings.map(aboutNoLine)],
  };
}
