import { basename } from 'node:path';
import type { Finding } from '../../shared/api/export.ts';
import type { ModForm, ModPlan } from '../../shared/games/mod-plan.ts';
import type { Status } from '../../shared/script/status.ts';
import { count } from '../../shared/text/count.ts';
import { allItems } from '../items/items.ts';
import { detailsOf } from '../project/details.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { allLines, type StoredLine } from '../script/list-lines.ts';
import { loudnessTarget } from '../sound/clip-of.ts';
import { creditsOf } from './credits.ts';
import { clipsFor, type LineClips } from './line-clips.ts';

export interface PlanRequest {
  folder: string;
  includeUnreviewed: boolean;
  /** These two replace the project's choices for this export. */
  loudness?: number | undefined;
  form?: ModForm | undefined;
}

/** What an export has to work with. */
export interface Selection {
  script: StoredLine[];
  /** The lines whose takes go into the mod. */
  ready: (StoredLine & { take: string })[];
  clips: LineClips;
  heldBack: Finding[];
}

const HELD_BACK: [Status, string][] = [
  ['recorded', 'not yet approved'],
  ['retake', 'waiting for a retake'],
  ['changed', 'recorded before the text changed'],
];

function heldBackIn(lines: StoredLine[], exported: Status[]): Finding[] {
  return HELD_BACK.flatMap(([status, reason]) => {
    const held = exported.includes(status) ? [] : lines.filter((line) => line.status === status);
    const message = `${count(held.length, 'line')} left out: ${reason}.`;
    return held.length > 0 ? { severity: 'warning', line: null, message, heldBack: status } : [];
  });
}

export function selectTakes(project: Project, request: PlanRequest): Selection {
  const exported: Status[] = request.includeUnreviewed ? ['approved', 'recorded'] : ['approved'];
  const script = allLines(project.db);
  const ready = script.filter(
    (line): line is Selection['ready'][number] =>
      line.take !== null && exported.includes(line.status),
  );
  const clips = clipsFor(project, ready, request.loudness ?? loudnessTarget(project.db));
  return { script, ready, clips, heldBack: heldBackIn(script, exported) };
}

export function planSelection(
  project: Project,
  selection: Selection,
  request: PlanRequest,
): ModPlan {
  const { db, game, language } = project;
  const lines = selection.script.map((line) => ({
    ...line,
    clip: selection.clips.ofLine.get(line.id) ?? null,
  }));
  const planCrediting = (heard: StoredLine[]): ModPlan =>
    game.planMod({
      language,
      details: detailsOf(project),
      folderName: basename(request.folder),
      lines,
      items: allItems(db),
      credits: creditsOf(db, heard),
      form: request.form,
    });
  const offered = lines.filter(({ clip }) => clip !== null);
  const plan = planCrediting(offered);
  // Only the plan tells which takes the game can use, and nobody is credited for the others.
  const used = new Set(plan.files.flatMap((file) => (file.kind === 'audio' ? file.clip : [])));
  const heard = offered.filter(({ clip }) => clip && used.has(clip.id));
  return heard.length === offered.length ? plan : planCrediting(heard);
}

export function isEmpty({ clips }: Selection, plan: ModPlan): boolean {
  return clips.sources.size === 0 && !plan.extras?.length;
}

/** Reads in one transaction, so that a verdict given meanwhile is seen wholly or not at all. */
export function withSnapshot<Result>(
  folder: string,
  read: (project: Project) => Result,
): Promise<Result> {
  return withProject(folder, (project) => project.db.transaction(() => read(project))());
}
