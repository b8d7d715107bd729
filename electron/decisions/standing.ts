import type { Standing, SubjectKind } from '../../shared/script/decision.ts';
import { sql, type Db } from '../project/database.ts';

/** The latest decision on each field wins. Its ID breaks a tie, the same way in every copy. */
export function standingOf<Kind extends SubjectKind>(
  db: Db,
  kind: Kind,
  subject: string,
): Standing<Kind> {
  const history = sql<{ field: string; value: string }>(
    db,
    'SELECT field, value FROM decisions WHERE kind = ? AND subject = ? ORDER BY stamp, id',
  ).all(kind, subject);
  if (history.length === 0) return {};
  const latest = new Map(history.map(({ field, value }) => [field, value]));
  return Object.fromEntries(
    [...latest]
      .filter(([, value]) => value !== 'null')
      .map(([field, value]) => [field, JSON.parse(value) as unknown]),
  ) as Standing<Kind>;
}

/** Every subject of this kind that was ever decided about, in a fixed order. */
export function standingsOf<Kind extends SubjectKind>(
  db: Db,
  kind: Kind,
): Map<string, Standing<Kind>> {
  const subjects = sql<{ subject: string }>(
    db,
    'SELECT DISTINCT subject FROM decisions WHERE kind = ? ORDER BY subject',
  ).all(kind);
  return new Map(subjects.map(({ subject }) => [subject, standingOf(db, kind, subject)]));
}
