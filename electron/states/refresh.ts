import type { Analysis } from '../../shared/audio/checks/analysis.ts';
import { isSlip } from '../../shared/audio/checks/flags.ts';
import { pickedTake, statusOf } from '../../shared/script/status.ts';
import { standingOf } from '../decisions/standing.ts';
import { copyOf } from '../project/copy.ts';
import { sql, type Db } from '../project/database.ts';
import { editAndFlags } from '../takes/take-checks.ts';
import { contendersFor } from './contenders.ts';
import { hasLine, lineFacts, rulingsAbout, shareKeyOf, type LineFacts } from './line-facts.ts';

/** Where a take counts: on its line, and on every line with this key. */
interface Reach {
  line: string;
  shareKey: string | null;
}

/** Returns where the take counted before, and where it counts now. */
function refreshTake(db: Db, id: string): Reach[] {
  const take = sql<{ line: string; text: string; solo: number; stamp: number; analysis: string }>(
    db,
    'SELECT line, text, solo, stamp, analysis FROM takes WHERE id = ?',
  ).get(id);
  // A decision may arrive in an earlier pack than its take or its line.
  if (!take) return [];
  const before = sql<Reach>(
    db,
    'SELECT line, share_key AS shareKey FROM take_states WHERE id = ?',
  ).all(id);
  const decided = standingOf(db, 'take', id);
  const line = lineFacts(
    db,
    decided.line !== undefined && hasLine(db, decided.line) ? decided.line : take.line,
  );
  const text = decided.text ?? take.text;
  const solo = line.separate && (take.solo === 1 || line.id !== take.line);
  const analysis = JSON.parse(take.analysis) as Analysis;
  const state = {
    id,
    line: line.id,
    text,
    solo: Number(solo),
    shareKey: solo ? null : shareKeyOf(line.speaker, text),
    verdict: decided.verdict?.kind ?? null,
    rank: Math.max(take.stamp, decided.picked ?? 0),
    slip: Number(decided.picked === undefined && isSlip(analysis, text)),
    binned: Number(decided.binned ?? false),
    flags: JSON.stringify(editAndFlags(db, { line: line.id, text, analysis }, decided).flags),
  };
  sql(
    db,
    `REPLACE INTO take_states (id, line, text, solo, share_key, verdict, rank, slip, binned, flags)
     VALUES (@id, @line, @text, @solo, @shareKey, @verdict, @rank, @slip, @binned, @flags)`,
  ).run(state);
  return [...before, state];
}

/** `actor` is the one whose copy this is. Others' lines are only there as surroundings. */
function refreshLine(db: Db, line: LineFacts, actor: string | null): void {
  if (line.gone) {
    sql(db, 'DELETE FROM line_states WHERE n = ?').run(line.n);
    return;
  }
  const takes = contendersFor(db, line).filter((take) => !take.binned);
  const picked = pickedTake(line.text, takes);
  const others =
    actor !== null &&
    (line.speaker === null || standingOf(db, 'character', line.speaker).actor !== actor);
  const skipped = others || (line.skipped ?? (line.optional && picked === null));
  const status = statusOf({ ...line, skipped, unvoiceable: line.unvoiceable !== null }, picked);
  sql(
    db,
    `INSERT INTO line_states
       (n, scene, speaker, share_key, status, hidden, take, take_count, words, letters)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET scene = excluded.scene, speaker = excluded.speaker,
       share_key = excluded.share_key, status = excluded.status, hidden = excluded.hidden,
       take = excluded.take, take_count = excluded.take_count,
       words = excluded.words, letters = excluded.letters`,
  ).run(
    line.n,
    line.scene,
    line.speaker,
    line.shareKey,
    status,
    Number(others || (line.optional && skipped)),
    picked?.id ?? null,
    takes.length,
    // A line's text is trimmed and has single spaces.
    line.text.split(' ').length,
    Array.from(line.text).length,
  );
}

/** Derives again whatever depends on these lines and takes. Call it after changing their facts. */
export function refreshStates(db: Db, changed: { lines?: string[]; takes?: string[] }): void {
  const lines = new Set(changed.lines?.filter((id) => hasLine(db, id)));
  const takes = new Set(changed.takes);
  const takesOn = sql<{ id: string }>(db, 'SELECT id FROM take_states WHERE line = ?');
  for (const line of lines) for (const { id } of takesOn.all(line)) takes.add(id);

  const reaches = [...takes].flatMap((id) => refreshTake(db, id));
  for (const { line } of reaches) lines.add(line);
  const sharing = sql<{ id: string }>(
    db,
    'SELECT id FROM line_states JOIN lines USING (n) WHERE share_key = ?',
  );
  for (const key of new Set(reaches.map(({ shareKey }) => shareKey))) {
    for (const { id } of sharing.all(key)) lines.add(id);
  }
  const { actor } = copyOf(db);
  const rulings = rulingsAbout(db, [...lines]);
  for (const id of lines) refreshLine(db, lineFacts(db, id, rulings), actor);
}
