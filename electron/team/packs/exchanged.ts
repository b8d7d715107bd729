import { sql, type Db } from '../../project/database.ts';

/** The peer of a copy that was opened from a pack. */
export const ORIGINAL = '';

type Kind = 'line' | 'take' | 'decision';

export type Exchange = Record<`${Kind}s`, { id: string }[]>;

/** A pack can get lost, so only what was `received` is certain to be with the peer. */
export function exchangedWith(
  db: Db,
  peer: string,
  kind: Kind,
  only: 'received' | 'either',
): Set<string> {
  const rows = sql<{ id: string }>(
    db,
    'SELECT id FROM exchanged WHERE peer = ? AND kind = ? AND received >= ?',
  ).all(peer, kind, Number(only === 'received'));
  return new Set(rows.map(({ id }) => id));
}

export function noteExchange(
  db: Db,
  peer: string,
  facts: Exchange,
  how: 'sent' | 'received',
): void {
  const note = sql(
    db,
    `INSERT INTO exchanged (peer, kind, id, received) VALUES (?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET received = max(received, excluded.received)`,
  );
  // An actor gets every relevant decision each time, and the original has every line.
  const other =
    peer === ORIGINAL ? (['decision', facts.decisions] as const) : (['line', facts.lines] as const);
  for (const [kind, rows] of [['take', facts.takes] as const, other]) {
    for (const { id } of rows) note.run(peer, kind, id, Number(how === 'received'));
  }
}

/** How many takes the next return will hold. */
export function unsentTakes(db: Db): number {
  const query = `SELECT count(*) AS takes FROM takes
    WHERE id NOT IN (SELECT id FROM exchanged WHERE peer = ? AND kind = 'take')`;
  return sql<{ takes: number }>(db, query).get(ORIGINAL)?.takes ?? 0;
}
