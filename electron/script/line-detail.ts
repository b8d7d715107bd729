import type { LineDetail } from '../../shared/api/script.ts';
import { standingOf } from '../decisions/standing.ts';
import { sql } from '../project/database.ts';
import type { Project } from '../project/project.ts';
import { lineFacts } from '../states/line-facts.ts';
import { takesOfLine } from '../takes/list-takes.ts';
import { lineById, rowOf, selectLines } from './list-lines.ts';

/** Lines of context on each side. */
const NEIGHBOURS = 2;

/** Null if the script has no such line, as after an import that removed it. */
export function lineDetail({ db, game, language }: Project, id: string): LineDetail | null {
  const line = lineById(db, id);
  if (!line) return null;
  const { separate, shareKey, n } = lineFacts(db, id);
  const { note = '', offset = 0 } = standingOf(db, 'line', id);
  const { reference } = line.speaker === null ? {} : standingOf(db, 'character', line.speaker);
  const around = selectLines(db, 'position BETWEEN ? AND ? AND +scene = ?', [
    line.position - NEIGHBOURS,
    line.position + NEIGHBOURS,
    line.scene,
  ]);
  const scene = sql<{ path: string }>(db, 'SELECT path FROM scenes WHERE id = ?').get(line.scene);
  const others = sql<{ lines: number }>(
    db,
    'SELECT count(*) AS lines FROM line_states WHERE share_key = ? AND n != ?',
  ).get(shareKey, n);
  return {
    ...rowOf(line),
    source: line.source,
    scenePath: JSON.parse(scene?.path ?? '[]') as string[],
    unvoiceable: line.unvoiceable,
    note,
    offset,
    reference: reference ?? null,
    address: line.address,
    lookup: game.lookupOf(line.address, language),
    separate,
    sharedWith: others?.lines ?? 0,
    before: around.filter(({ position }) => position < line.position).map(rowOf),
    after: around.filter(({ position }) => position > line.position).map(rowOf),
    takes: takesOfLine(db, id),
  };
}
