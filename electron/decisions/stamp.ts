import { sql, type Db } from '../project/database.ts';

/**
 * Milliseconds since 1970, but always later than every fact in the project. So what someone does
 * after seeing a fact wins over it, even when their clock is behind that of its author.
 */
export function nextStamp(db: Db): number {
  const latest = sql<{ stamp: number | null }>(
    db,
    `SELECT max(stamp) AS stamp
     FROM (SELECT max(stamp) AS stamp FROM decisions UNION ALL SELECT max(stamp) FROM takes
       UNION ALL SELECT clock FROM project)`,
  ).get();
  return Math.max(Date.now(), (latest?.stamp ?? 0) + 1);
}

/** The latest stamp of any line or scene. */
export function scriptStamp(db: Db): number {
  return sql<{ clock: number }>(db, 'SELECT clock FROM project').get()?.clock ?? 0;
}
