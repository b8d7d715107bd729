import type { CheckReport, Finding } from '../../shared/api/export.ts';
import { FLAG_ADVICE } from '../../shared/audio/checks/flags.ts';
import type { ModPlan } from '../../shared/games/mod-plan.ts';
import { Refusal } from '../../shared/refusal.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';
import { NOTHING_KEPT } from '../sound/clip-of.ts';
import { takeById } from '../takes/list-takes.ts';
import {
  isEmpty,
  planSelection,
  selectTakes,
  withSnapshot,
  type PlanRequest,
  type Selection,
} from './plan-export.ts';
import { checkPlannedPaths } from './writer/mod-paths.ts';

/** Nobody reads further, and the page stays light. */
const MAX_SHOWN = 200;

interface Check {
  /** Errors first. */
  findings: Finding[];
  extras: string[];
}

function tryPlan(project: Project, selection: Selection, request: PlanRequest): ModPlan {
  try {
    const plan = planSelection(project, selection, request);
    checkPlannedPaths(plan.files.map(({ path }) => path));
    return plan;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { message } = error;
    return { files: [], voiced: [], warnings: [{ severity: 'error', line: null, message }] };
  }
}

function planFindings(selection: Selection, plan: ModPlan): Finding[] {
  // Until there is something to export, there is no mod for the game to reject.
  const isEarly = isEmpty(selection, plan);
  return plan.warnings.map(({ severity, line, message }) => ({
    severity: severity && !isEarly ? severity : 'warning',
    line,
    message,
  }));
}

/** A take that several lines share is named once, at the first of them. */
function takeFindings({ db }: Project, { ready, clips }: Selection): Finding[] {
  return [...Map.groupBy(ready, ({ take }) => take)].flatMap(([take, [first]]) => {
    if (!first) return [];
    const { id: line, status } = first;
    const about = (fault: string): Finding => ({
      severity: 'warning',
      line,
      message: `${line} ${fault}`,
    });
    if (!clips.ofLine.get(line)) return about(`is left out: its take's ${NOTHING_KEPT}`);
    const faults = takeById(db, take).flags.map((flag) => FLAG_ADVICE[flag].name.toLowerCase());
    if (faults.length === 0) return [];
    const standing = status === 'approved' ? 'an approved' : 'an unreviewed';
    return about(`has ${standing} take that failed a check: ${faults.join(', ')}.`);
  });
}

/** All that is worth knowing before an export. A new kind of check joins this list. */
function checkProject(project: Project, request: PlanRequest): Check {
  const selection = selectTakes(project, request);
  const plan = tryPlan(project, selection, request);
  const findings = [
    ...planFindings(selection, plan),
    ...takeFindings(project, selection),
    ...selection.heldBack,
  ];
  const rank = ({ severity }: Finding): number => (severity === 'error' ? 0 : 1);
  return { findings: findings.sort((a, b) => rank(a) - rank(b)), extras: plan.extras ?? [] };
}

/** @workerTask */
export function checkTask(input: { projectFolder: string; request: PlanRequest }): Promise<Check> {
  return withSnapshot(input.projectFolder, (project) => checkProject(project, input.request));
}

export function checkInWorker(
  project: Project,
  request: PlanRequest,
  job?: JobContext,
): Promise<Check> {
  return inWorker(import.meta.url, checkTask, { projectFolder: project.folder, request }, job);
}

/** For the page, which shows what is held back in a table of its own. */
export function reportOf({ findings, extras }: Check): CheckReport {
  const listed = findings.filter(({ heldBack }) => heldBack === undefined);
  const errors = listed.filter(({ severity }) => severity === 'error').length;
  return { findings: listed.slice(0, MAX_SHOWN), errors, warnings: listed.length - errors, extras };
}
