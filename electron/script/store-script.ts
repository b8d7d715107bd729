import type { ImportReport } from '../../shared/api/script.ts';
import type { Script, ScriptRequest } from '../../shared/games/game.ts';
import { decide } from '../decisions/decide.ts';
import { refreshItemLines } from '../items/item-lines.ts';
import { itemChanges } from '../items/items.ts';
import { jobContext, type JobContext } from '../jobs/job-context.ts';
import type { Db } from '../project/database.ts';
import type { Project } from '../project/project.ts';
import { countStrayTakes } from '../takes/list-takes.ts';
import { pageOfLines } from './list-lines.ts';
import { LineStore } from './store-lines.ts';
import { successorChanges } from './successors.ts';

function countLines(db: Db): number {
  return pageOfLines(db, { everything: true }, 0, 0).total;
}

/** Updates the stored script and never touches a take. Call it inside a transaction. */
export function storeScript(
  { db, game }: Project,
  read: (handOver: ScriptRequest['handOver']) => Script,
  job: JobContext,
  author = '',
): ImportReport {
  // How many parts will come is not known, so they are counted and show no share of the whole.
  const counting = jobContext(job.signal, () =>
    job.progress(0, 0, `Saving lines: ${store.lineCount}`),
  );
  const store: LineStore = new LineStore(db, counting);
  const script = read((part) => store.add(part));
  store.add(script);
  const counts = store.finish(script.coverage);
  if (counts.gone > 0) decide(db, author, successorChanges(db, store.stamp));
  refreshItemLines(db);
  const before = countLines(db);
  decide(db, author, itemChanges(game, script.items ?? []));
  const fromItems = Math.max(0, countLines(db) - before);
  job.progress(1, 1, 'Saving lines');
  return {
    ...counts,
    entries: script.entryCount,
    added: counts.added + fromItems,
    lines: store.lineCount + fromItems,
    strayTakes: countStrayTakes(db),
    problems: script.problems,
    questions: script.questions ?? [],
  };
}
