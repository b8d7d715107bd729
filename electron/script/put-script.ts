import type { ImportReport } from '../../shared/api/script.ts';
import type { Scene, ScriptLine } from '../../shared/script/line.ts';
import { fold } from '../../shared/text/fold.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { sql, type Db } from '../project/database.ts';
import { gameOf } from '../project/game-of.ts';
import { refreshStates } from '../states/refresh.ts';

const LINES_PER_STEP = 1000;

/** A line as one import left it. */
export type LineVersion = ScriptLine & { gone: boolean; stamp: number };
export type LineCounts = Pick<ImportReport, 'added' | 'changed' | 'gone'>;

/** Returns the row number that a new line was given. */
function putLine(db: Db, line: LineVersion): number | bigint {
  return sql(
    db,
    `INSERT INTO lines (id, scene, scene_order, origin, entry, speaker, text, placeholders, source,
       hints, unvoiceable, optional, address, gone, stamp)
     VALUES (@id, @scene, @order, @origin, @entry, @speaker, @text, @placeholders, @source, @hints,
       @unvoiceable, @optional, @address, @gone, @stamp)
     ON CONFLICT (id) DO UPDATE
     SET (scene, scene_order, origin, entry, speaker, text, placeholders, source, hints,
         unvoiceable, optional, address, gone, stamp)
       = (@scene, @order, @origin, @entry, @speaker, @text, @placeholders, @source, @hints,
         @unvoiceable, @optional, @address, @gone, @stamp)`,
  ).run({ ...line, ...columnsOf(line), gone: Number(line.gone) }).lastInsertRowid;
}

/** The fields of a line that SQLite holds in another form. */
export function columnsOf(line: ScriptLine): Record<string, string | number> {
  return {
    placeholders: JSON.stringify(line.placeholders),
    hints: JSON.stringify(line.hints),
    optional: Number(line.optional ?? false),
    address: JSON.stringify(line.address),
  };
}

/** Numbers all lines in reading order, which every list then follows. */
export function renumber(db: Db): void {
  const collator = new Intl.Collator('en', { numeric: true });
  const scenes = sql<{ id: string; key: string }>(
    db,
    'SELECT id, sort_key AS key FROM scenes ORDER BY id',
  )
    .all()
    .sort((a, b) => collator.compare(a.key, b.key));
  const linesOf = sql<{ n: number; position: number }>(
    db,
    `SELECT n, position FROM line_states JOIN lines USING (n)
     WHERE line_states.scene = ? ORDER BY scene_order, id`,
  );
  const move = sql(db, 'UPDATE line_states SET position = ? WHERE n = ?');
  let next = 0;
  for (const [place, scene] of scenes.entries()) {
    sql(db, 'UPDATE scenes SET position = ? WHERE id = ?').run(place, scene.id);
    for (const { n, position } of linesOf.all(scene.id)) {
      next += 1;
      if (position !== next) move.run(next, n);
    }
  }
}

/** Stores these versions, and brings search and statuses up to date. Call `renumber` after the last. */
export function putScript(
  db: Db,
  { scenes, lines }: { scenes: (Scene & { stamp: number })[]; lines: LineVersion[] },
  job: JobContext,
): LineCounts {
  const counts = { added: 0, changed: 0, gone: 0 };
  if (scenes.length + lines.length === 0) return counts;
  for (const { id, path, sortKey, stamp } of scenes) {
    sql(
      db,
      `INSERT INTO scenes (id, path, sort_key, stamp) VALUES (?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET (path, sort_key, stamp) = (excluded.path, excluded.sort_key, excluded.stamp)`,
    ).run(id, JSON.stringify(path), sortKey, stamp);
  }

  const storedAs = sql<{ n: number; text: string; gone: number }>(
    db,
    'SELECT n, text, gone FROM lines WHERE id = ?',
  );
  const rows = lines.map((line, done) => {
    if (done % LINES_PER_STEP === 0) job.progress(done, lines.length, 'Saving lines');
    const stored = storedAs.get(line.id);
    const before = stored?.gone ? undefined : stored;
    if (line.gone) counts.gone += Number(before !== undefined);
    else if (!before) counts.added += 1;
    else if (before.text !== line.text) counts.changed += 1;
    const added = putLine(db, line);
    return stored?.n ?? added;
  });

  // In a run of its own: FTS5 writes out its pending index whenever other statements intervene.
  const { game, language } = gameOf(db);
  const index = sql(db, 'REPLACE INTO line_search (rowid, words, ref) VALUES (?, ?, ?)');
  for (const [done, line] of lines.entries()) {
    if (done % LINES_PER_STEP === 0) job.progress(done, lines.length, 'Indexing lines');
    const keys = Object.values(game.lookupOf(line.address, language));
    const ref = `${line.id}\n${keys.filter((key) => typeof key === 'string').join('\n')}`;
    // The line breaks make the last two letters start a trigram, as all the others do.
    index.run(rows[done], `${fold(line.text)}\n\n`, fold(ref));
  }
  refreshStates(db, { lines: lines.map(({ id }) => id) });
  const latest = [...scenes, ...lines].reduce((max, { stamp }) => Math.max(max, stamp), 0);
  sql(db, 'UPDATE project SET clock = max(clock, ?)').run(latest);
  return counts;
}
