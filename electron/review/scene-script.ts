import type { SceneScript } from '../../shared/api/review.ts';
import type { ScriptLine } from '../../shared/script/line.ts';
import { standingOf } from '../decisions/standing.ts';
import type { Project } from '../project/project.ts';
import { pathOfScene } from '../script/line-detail.ts';
import { rowOf, selectLines } from '../script/list-lines.ts';

/** A whole scene in reading order, without the optional lines that nobody has included. */
export function sceneScript({ db, game }: Project, id: string): SceneScript {
  const lines = selectLines(db, 's.scene = ? AND NOT hidden', [id]);
  const voiced = lines.filter(({ status }) => status !== 'skipped' && status !== 'unvoiceable');
  const momentOf = (line: ScriptLine): string => JSON.stringify(game.momentOf(line) ?? line.id);
  const moments = Map.groupBy(voiced, momentOf);
  return {
    id,
    path: pathOfScene(db, id),
    note: standingOf(db, 'scene', id).note ?? '',
    lines: lines.map((line) => {
      const rivals = moments.get(momentOf(line)) ?? [];
      const place = rivals.indexOf(line) + 1;
      const alternative = place > 0 && rivals.length > 1 ? { place, of: rivals.length } : null;
      return { ...rowOf(line), alternative };
    }),
  };
}
