import { changesTo, type Change, type Ruling } from '../../shared/script/decision.ts';
import type { Db } from '../project/database.ts';
import { contendersFor } from '../states/contenders.ts';
import { lineFacts } from '../states/line-facts.ts';

/** Takes that rejoin a shared recording must not replace the one approved for all its lines. */
function rejoining(db: Db, id: string): Change[] {
  const line = lineFacts(db, id);
  return (line.separate ? contendersFor(db, line) : [])
    .filter(({ verdict }) => verdict === 'approved')
    .flatMap((take) => changesTo('take', take.id, { verdict: null }));
}

export function lineChanges(db: Db, ids: string[], ruling: Ruling<'line'>): Change[] {
  const rejoins = ruling.separate === false || ruling.separate === null;
  return ids.flatMap((id) => [
    ...changesTo('line', id, ruling),
    ...(rejoins ? rejoining(db, id) : []),
  ]);
}
