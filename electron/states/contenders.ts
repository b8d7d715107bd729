import type { Contender } from '../../shared/script/status.ts';
import { sql, type Db } from '../project/database.ts';
import type { LineFacts } from './line-facts.ts';

type Row = Omit<Contender, 'slip'> & { slip: number; binned: number };

/**
 * The takes that a line can use: its own and those of its speaker and text. A line that is
 * recorded separately sees only the takes made for it alone, and leaves the rest to the others.
 */
export function contendersFor(db: Db, line: LineFacts): (Contender & { binned: boolean })[] {
  return sql<Row>(
    db,
    `SELECT id, text, verdict, rank, slip, binned FROM take_states
     WHERE (line = ? AND (solo OR NOT ?)) OR share_key = ?`,
  )
    .all(line.id, Number(line.separate), line.shareKey)
    .map((row) => ({ ...row, slip: row.slip === 1, binned: row.binned === 1 }));
}
