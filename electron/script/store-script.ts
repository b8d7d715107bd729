import type { ImportReport } from '../../shared/api/script.ts';
import type { Script } from '../../shared/games/game.ts';
import { decide } from '../decisions/decide.ts';
import { nextStamp } from '../decisions/stamp.ts';
import { refreshItemLines } from '../items/item-lines.ts';
import { itemChanges } from '../items/items.ts';
import type { JobContext } from '../jobs/job-context.ts';
import type { Db } from '../project/database.ts';
import type { Project } from '../project/project.ts';
import { countStrayTakes } from '../takes/list-takes.ts';
import { pageOfLines } from './list-lines.ts';
import { storeLines } from './store-lines.ts';
import { successorChanges } from './successors.ts';

function countLines(db: Db): number {
  return pageOfLines(db, { everything: true }, 0, 0).total;
}

/** Updates the stored script and never touches a take. Call it inside a transaction. */
export function storeScript(
  { db, game }: Project,
  script: Script,
  job: JobContext,
  author = '',
): ImportReport {
  const stamp = nextStamp(db);
  const counts = storeLines(db, script, job);
  if (counts.gone > 0) decide(db, author, successorChanges(db, stamp));
  refreshItemLines(db);
  const before = countLines(db);
  decide(db, author, itemChanges(game, script.items ?? []));
  const fromItems = Math.max(0, countLines(db) - before);
  job.progress(1, 1, 'Saving lines');
  return {
    ...counts,
    entries: script.entryCount,
    added: counts.added + fromItems,
    lines: script.lines.length + fromItems,
    strayTakes: countStrayTakes(db),
    problems: script.problems,
    questions: script.questions ?? [],
  };
}
