import { randomUUID } from 'node:crypto';
import type { Change, SubjectKind } from '../../shared/script/decision.ts';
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
  const subjects = (kind: SubjectKind): string[] =>
    undo.filter((change) => change.kind === kind).map(({ subject }) => subject);
  refreshStates(db, { lines: subjects('line'), takes: subjects('take') });
  return undo;
}
