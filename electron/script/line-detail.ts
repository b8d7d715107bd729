import type { LineDetail } from '../../shared/api/script.ts';
import { standingOf } from '../decisions/standing.ts';
import { sql, type Db } from '../project/database.ts';
import type { Project } from '../project/project.ts';
import { lineFacts } from '../states/line-facts.ts';
import { takesOfLine } from '../takes/list-takes.ts';
import { lineById, rowOf, selectLines } from './list-lines.ts';

/** Lines of context on each side. */
const NEIGHBOURS = 2;

export function pathOfScene(db: Db, id: string): string[] {
  const scene = sql<{ path: string }>(db, 'SELECT path FROM scenes WHERE id = ?').get(id);
  return JSON.parse(scene?.path ?? '[]') as string[];
}

/** The lines, other than row `n`, that play the take because they have its speaker and words. */
function linesFitting(db: Db, take: string | null, n: number): number {
  const query = `SELECT count(*) AS lines FROM line_states JOIN take_states AS t USING (share_key)
    WHERE t.id = ? AND take = t.id AND n != ?`;
  return sql<{ lines: number }>(db, query).get(take, n)?.lines ?? 0;
}

/** Null if the script has no such line, as after an import that removed it. */
export function lineDetail({ db, game, language }: Project, id: string): LineDetail | null {
  const line = lineById(db, id);
  if (!line) return null;
  const { separate, shareKey, n } = lineFacts(db, id);
  const { note = '', offset = 0 } = standingOf(db, 'line', id);
  const character = line.speaker === null ? {} : standingOf(db, 'character', line.speaker);
  const around = selectLines(db, 'position BETWEEN ? AND ? AND +scene = ?', [
    line.position - NEIGHBOURS,
    line.position + NEIGHBOURS,
    line.scene,
  ]);
  const others = sql<{ lines: number }>(
    db,
    'SELECT count(*) AS lines FROM line_states WHERE share_key = ? AND n != ?',
  ).get(shareKey, n);
  return {
    ...rowOf(line),
    source: line.source,
    scene: line.scene,
    scenePath: pathOfScene(db, line.scene),
    sceneNote: standingOf(db, 'scene', line.scene).note ?? '',
    unvoiceable: line.unvoiceable,
    note,
    offset,
    reference: character.reference ?? null,
    description: character.description ?? '',
    pronunciation: character.pronunciation ?? '',
    address: line.address,
    lookup: game.lookupOf(line.address, language),
    separate,
    sharedWith: others?.lines ?? 0,
    stillReadThatWay: line.status === 'changed' ? linesFitting(db, line.take, n) : 0,
    before: around.filter(({ position }) => position < line.position).map(rowOf),
    after: around.filter(({ position }) => position > line.position).map(rowOf),
    takes: takesOfLine(db, id),
  };
}
