import type { ImportReport } from '../../shared/api/script.ts';
import type { Coverage, Script } from '../../shared/games/game.ts';
import type { ScriptLine } from '../../shared/script/line.ts';
import { fold } from '../../shared/text/fold.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { sql, type Db } from '../project/database.ts';
import { gameOf } from '../project/game-of.ts';
import { refreshStates } from '../states/refresh.ts';

const LINES_PER_STEP = 1000;

/** Returns the line's row number if anything about it was new. */
function upsertLine(db: Db, line: ScriptLine): number | undefined {
  return sql<{ n: number }>(
    db,
    `INSERT INTO lines (id, scene, scene_order, origin, entry, speaker, text, placeholders, source,
       hints, unvoiceable, optional, address)
     VALUES (@id, @scene, @order, @origin, @entry, @speaker, @text, @placeholders, @source, @hints,
       @unvoiceable, @optional, @address)
     ON CONFLICT (id) DO UPDATE
     SET (scene, scene_order, origin, entry, speaker, text, placeholders, source, hints,
         unvoiceable, optional, address, gone)
       = (@scene, @order, @origin, @entry, @speaker, @text, @placeholders, @source, @hints,
         @unvoiceable, @optional, @address, 0)
     WHERE (scene, scene_order, origin, entry, speaker, text, placeholders, source, hints,
         unvoiceable, optional, address, gone)
       IS NOT (@scene, @order, @origin, @entry, @speaker, @text, @placeholders, @source, @hints,
         @unvoiceable, @optional, @address, 0)
     RETURNING n`,
  ).get({
    ...line,
    placeholders: JSON.stringify(line.placeholders),
    hints: JSON.stringify(line.hints),
    optional: Number(line.optional ?? false),
    address: JSON.stringify(line.address),
  })?.n;
}

/** Marks as gone the covered lines that are not among `kept`, and returns their IDs. */
function retireLines(db: Db, coverage: Coverage[], kept: Set<string>): string[] {
  const stored = sql<{ id: string; entry: string }>(
    db,
    'SELECT id, entry FROM lines WHERE origin = ? AND NOT gone',
  );
  return coverage.flatMap(({ origin, entries }) => {
    const covered = entries && new Set(entries);
    const gone = stored
      .all(origin)
      .filter(({ id, entry }) => !kept.has(id) && (covered?.has(entry) ?? true));
    for (const { id } of gone) sql(db, 'UPDATE lines SET gone = 1 WHERE id = ?').run(id);
    return gone.map(({ id }) => id);
  });
}

/** Numbers all lines in reading order, which every list then follows. */
function renumber(db: Db): void {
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
  for (const scene of scenes) {
    for (const { n, position } of linesOf.all(scene.id)) {
      next += 1;
      if (position !== next) move.run(next, n);
    }
  }
}

/** Makes the covered part of the stored script equal to `script`. */
export function storeLines(
  db: Db,
  script: Pick<Script, 'scenes' | 'lines' | 'coverage'>,
  job: JobContext,
): Pick<ImportReport, 'added' | 'changed' | 'gone'> {
  const { game, language } = gameOf(db);
  let reordered = false;
  for (const { id, path, sortKey } of script.scenes) {
    const { changes } = sql(
      db,
      `INSERT INTO scenes (id, path, sort_key) VALUES (?, ?, ?)
       ON CONFLICT DO UPDATE SET path = excluded.path, sort_key = excluded.sort_key
       WHERE (path, sort_key) != (excluded.path, excluded.sort_key)`,
    ).run(id, JSON.stringify(path), sortKey);
    reordered ||= changes > 0;
  }

  const textOf = sql<{ text: string }>(db, 'SELECT text FROM lines WHERE id = ? AND NOT gone');
  const touched: { n: number; line: ScriptLine }[] = [];
  let [added, changed] = [0, 0];
  for (const [index, line] of script.lines.entries()) {
    if (index % LINES_PER_STEP === 0) job.progress(index, script.lines.length, 'Saving lines');
    const before = textOf.get(line.id);
    if (!before) added += 1;
    else if (before.text !== line.text) changed += 1;
    const n = upsertLine(db, line);
    if (n !== undefined) touched.push({ n, line });
  }
  const gone = retireLines(db, script.coverage, new Set(script.lines.map(({ id }) => id)));

  // In a run of its own: FTS5 writes out its pending index whenever other statements intervene.
  const index = sql(db, 'REPLACE INTO line_search (rowid, words, ref) VALUES (?, ?, ?)');
  for (const [done, { n, line }] of touched.entries()) {
    if (done % LINES_PER_STEP === 0) job.progress(done, touched.length, 'Indexing lines');
    const keys = Object.values(game.lookupOf(line.address, language));
    const ref = [line.id, ...keys.filter((key) => typeof key === 'string')].join('\n');
    index.run(n, fold(line.text), fold(ref));
  }
  refreshStates(db, { lines: [...touched.map(({ line }) => line.id), ...gone] });
  if (reordered || touched.length + gone.length > 0) renumber(db);
  return { added, changed, gone: gone.length };
}
