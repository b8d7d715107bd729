import { jobContext } from '../jobs/job-context.ts';
import { copyOf } from '../project/copy.ts';
import { sql, type Db } from '../project/database.ts';
import { gameOf } from '../project/game-of.ts';
import { linesOfEntry, type StoredLine } from '../script/list-lines.ts';
import { storeLines } from '../script/store-lines.ts';
import { allItems } from './items.ts';

/** No import covers this origin, so only a change of items removes these lines. */
const ORIGIN = '@items';

/** Makes again the lines that come from items. Call it when items or the script have changed. */
export function refreshItemLines(db: Db): void {
  // An actor's copy has too little of the script to make them, and is sent them instead.
  if (copyOf(db).actor !== null) return;
  const { game, language } = gameOf(db);
  const scriptLines = (origin: string, entry: string): StoredLine[] =>
    linesOfEntry(db, origin, entry);
  const made = game.linesFromItems?.({ items: allItems(db), language, scriptLines });
  if (!made) return;
  const imported = sql<object>(db, 'SELECT 1 FROM lines WHERE id = ? AND origin != ? AND NOT gone');
  const lines = made.lines
    .filter(({ id }) => !imported.get(id, ORIGIN))
    .map((line) => ({ ...line, origin: ORIGIN }));
  const coverage = [{ origin: ORIGIN, entries: null }];
  storeLines(db, { scenes: made.scenes, lines, coverage }, jobContext());
}
