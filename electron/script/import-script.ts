import type { ImportReport, ImportRequest } from '../../shared/api/script.ts';
import type { ScriptRequest } from '../../shared/games/game.ts';
import { Refusal } from '../../shared/refusal.ts';
import { allItems } from '../items/items.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { copyOf } from '../project/copy.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { diskPath, localDisk } from './local-disk.ts';
import { storeScript } from './store-script.ts';

type Order = Pick<ImportRequest, 'paths'> & Partial<ImportRequest> & { author?: string };

/** @workerTask */
export function importTask(
  { folder, paths, answers, author }: Order & { folder: string },
  job: JobContext,
): Promise<ImportReport> {
  const missing = paths.find((path) => localDisk.kindOf(path) === null);
  if (missing !== undefined) {
    throw new Refusal(`Cannot import ${missing}: it does not exist. Check the path.`);
  }
  return withProject(folder, (project) => {
    const { actor } = copyOf(project.db);
    if (actor !== null)
      throw new Refusal(`This is ${actor}'s copy: its script comes from the director's packs.`);
    const request: ScriptRequest = {
      disk: localDisk,
      paths,
      answers,
      items: allItems(project.db),
      language: project.language,
      progress: (done, total, label) => job.progress(done, total, label),
    };
    return project.write(() =>
      storeScript(
        project,
        (handOver) => project.game.readScript({ ...request, handOver }),
        job,
        author,
      ),
    );
  });
}

/** Reads files and folders into the project: all of it, or nothing if it fails or is cancelled. */
export function importScript(
  project: Project,
  order: Order,
  job: JobContext,
): Promise<ImportReport> {
  const request = { ...order, folder: project.folder, paths: order.paths.map(diskPath) };
  return project.exclusively(() => inWorker(import.meta.url, importTask, request, job));
}
