import { changesTo, type Change } from '../../shared/script/decision.ts';
import { likeness } from '../../shared/text/likeness.ts';
import { standingOf } from '../decisions/standing.ts';
import { sql, type Db } from '../project/database.ts';
import { strayTakes } from '../takes/list-takes.ts';

const ALIKE_ENOUGH = 0.5;
/** By how much the best match must beat the next. */
const CLEAR_LEAD = 0.1;

interface Line {
  id: string;
  text: string;
}

function clearlyClosest({ text }: Line, candidates: Line[]): Line | undefined {
  const [best, second] = candidates
    .map((line) => ({ line, score: likeness(text, line.text) }))
    .sort((a, b) => b.score - a.score);
  if (!best || best.score < ALIKE_ENOUGH) return undefined;
  return best.score - (second?.score ?? 0) >= CLEAR_LEAD ? best.line : undefined;
}

/**
 * Where an ID is made from the words, as in a Stardew Valley event, an edited line looks like one
 * that has gone and one that is new. This moves the takes across, so that the line shows as
 * changed. `stamp` is that of the import; a doubtful case is left for someone to reattach.
 */
export function successorChanges(db: Db, stamp: number): Change[] {
  /** Lines of the same speaker and entry as `id` that this import has retired, or has written. */
  const beside = (id: string, gone: 0 | 1): Line[] =>
    sql<Line>(
      db,
      `SELECT other.id, other.text FROM lines AS own JOIN lines AS other USING (origin, scene)
       WHERE own.id = ? AND own.stamp >= ? AND other.stamp = own.stamp AND other.gone = ?
         AND other.speaker IS own.speaker AND other.entry = own.entry AND other.unvoiceable IS NULL
         AND (other.gone OR (SELECT take FROM line_states WHERE n = other.n) IS NULL)`,
    ).all(id, stamp, gone);

  return [...Map.groupBy(strayTakes(db), ({ line }) => line)].flatMap(([id, takes]) => {
    const retired = beside(id, 1);
    const old = retired.find((line) => line.id === id);
    const heir = old && clearlyClosest(old, beside(id, 0));
    if (!heir || clearlyClosest(heir, retired) !== old) return [];
    return [
      ...changesTo('line', heir.id, {
        ...standingOf(db, 'line', id),
        ...standingOf(db, 'line', heir.id),
      }),
      ...takes.flatMap((take) => changesTo('take', take.id, { line: heir.id })),
    ];
  });
}
