import { randomUUID } from 'node:crypto';
import type { Change, SubjectKind } from '../../shared/script/decision.ts';
import { refreshItemLines } from '../items/item-lines.ts';
import { copyOf } from '../project/copy.ts';
import { sql, type Db } from '../project/database.ts';
import { refreshStates } from '../states/refresh.ts';
import { nextStamp } from './stamp.ts';
import { standingOf } from './standing.ts';

/** Returns false if the project already has it. */
export function insertDecision(
  db: Db,
  decision: Change & { id: string; author: string; stamp: number },
): boolean {
  const { changes } = sql(
    db,
    `INSERT INTO decisions (id, kind, subject, field, value, author, stamp)
     VALUES (@id, @kind, @subject, @field, @value, @author, @stamp) ON CONFLICT DO NOTHING`,
  ).run({ ...decision, value: JSON.stringify(decision.value) });
  return changes > 0;
}

/**
 * Records `changes` as decisions and brings statuses up to date. Returns the changes that undo
 * them. Call it inside a transaction.
 */
export function decide(db: Db, author: string, changes: readonly Change[]): Change[] {
  const stamp = nextStamp(db);
  const undo: Change[] = [];
  // One stamp cannot order two values of a field, so only the last is kept.
  const distinct = new Map(changes.map((c) => [JSON.stringify([c.kind, c.subject, c.field]), c]));
  for (const { kind, subject, field, value } of distinct.values()) {
    const standing: Record<string, unknown> = standingOf(db, kind, subject);
    const previous = standing[field] ?? null;
    if (JSON.stringify(value) === JSON.stringify(previous)) continue;
    insertDecision(db, { id: randomUUID(), kind, subject, field, value, author, stamp });
    undo.push({ kind, subject, field, value: previous });
  }
  refreshDecided(db, undo);
  return undo;
}

/** Derives again whatever depends on these fields. */
export function refreshDecided(db: Db, decided: readonly Omit<Change, 'value'>[]): void {
  const subjects = (kind: SubjectKind): string[] =>
    decided.filter((change) => change.kind === kind).map(({ subject }) => subject);
  if (subjects('item').length > 0) refreshItemLines(db);
  const renamed = decided.some(({ field }) => field === 'mergedInto') ? linesOfMergedNames(db) : [];
  const recast = copyOf(db).actor !== null && subjects('character').length > 0 ? everyLine(db) : [];
  refreshStates(db, {
    lines: [...subjects('line'), ...renamed, ...recast],
    takes: subjects('take'),
  });
}

/** The lines whose speaker a merge, or its undoing, can have changed. */
function linesOfMergedNames(db: Db): string[] {
  return sql<{ id: string }>(
    db,
    `WITH names AS (SELECT subject FROM decisions WHERE kind = 'character' AND field = 'mergedInto')
     SELECT id FROM lines WHERE speaker IN names OR id IN (
       SELECT subject FROM decisions
       WHERE kind = 'line' AND field = 'speaker' AND value ->> '$' IN names)`,
  )
    .all()
    .map(({ id }) => id);
}

function everyLine(db: Db): string[] {
  return sql<{ id: string }>(db, 'SELECT id FROM lines')
    .all()
    .map(({ id }) => id);
}
