import { randomUUID } from 'node:crypto';
import type { Change, SubjectKind } from '../../shared/script/decision.ts';
import { refreshItemLines } from '../items/item-lines.ts';
import { sql, type Db } from '../project/database.ts';
import { refreshStates } from '../states/refresh.ts';
import { nextStamp } from './stamp.ts';
import { standingOf } from './standing.ts';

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
    const json = JSON.stringify(value);
    if (json === JSON.stringify(previous)) continue;
    sql(
      db,
      'INSERT INTO decisions (id, kind, subject, field, value, author, stamp) VALUES (?, ?, ?, ?, ?, ?, ?)',
    ).run(randomUUID(), kind, subject, field, json, author, stamp);
    undo.push({ kind, subject, field, value: previous });
  }
  refreshDecided(db, undo);
  return undo;
}

/** Derives again whatever depends on these fields. */
function refreshDecided(db: Db, decided: readonly Omit<Change, 'value'>[]): void {
  const subjects = (kind: SubjectKind): string[] =>
    decided.filter((change) => change.kind === kind).map(({ subject }) => subject);
  if (subjects('item').length > 0) refreshItemLines(db);
  const renamed = decided.some(({ field }) => field === 'mergedInto') ? linesOfMergedNames(db) : [];
  refreshStates(db, { lines: [...subjects('line'), ...renamed], takes: subjects('take') });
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
