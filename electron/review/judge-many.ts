import type { TakeOnLine } from '../../shared/api/review.ts';
import type { Change, Verdict } from '../../shared/script/decision.ts';
import { decide } from '../decisions/decide.ts';
import { inWorker } from '../jobs/in-worker.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { verdictChanges } from '../takes/take-changes.ts';

interface Order {
  takes: TakeOnLine[];
  verdict: Verdict;
  author: string;
}

/** @workerTask */
export function judgeTask(order: Order & { folder: string }): Promise<Change[]> {
  const { folder, takes, verdict, author } = order;
  return withProject(folder, (project) =>
    project.write((db) => {
      const changes = takes.flatMap(({ line, take }) => verdictChanges(db, line, take, verdict));
      return decide(db, author, changes);
    }),
  );
}

/** Gives them all one verdict, and returns what undoes it. Thousands take seconds, hence the worker. */
export function judgeMany(project: Project, order: Order): Promise<Change[]> {
  const request = { ...order, folder: project.folder };
  return project.exclusively(() => inWorker(import.meta.url, judgeTask, request));
}
