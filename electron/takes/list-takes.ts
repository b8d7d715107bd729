import type { TakeView } from '../../shared/api/takes.ts';
import type { Analysis } from '../../shared/audio/checks/analysis.ts';
import { Refusal } from '../../shared/refusal.ts';
import { standingOf } from '../decisions/standing.ts';
import { sql, type Db } from '../project/database.ts';
import { contendersFor } from '../states/contenders.ts';
import { lineFacts } from '../states/line-facts.ts';
import type { StoredAudio } from './take-audio.ts';
import { editAndFlags } from './take-checks.ts';

/** No line of the script can use the take. */
const STRAY = `NOT t.binned
  AND NOT EXISTS (SELECT 1 FROM line_states WHERE share_key = t.share_key)
  AND t.line IN (SELECT id FROM lines WHERE gone)`;

/** `where` is a condition on `take_states AS t`. Oldest first. */
function selectTakes(db: Db, where: string, ...values: unknown[]): TakeView[] {
  return sql<
    Omit<TakeView, 'verdict' | 'binned' | 'flags' | 'edit' | 'edited' | 'slip'> & {
      analysis: string;
      slip: number;
    }
  >(
    db,
    `SELECT id, t.line, t.text, actor, frames * 1.0 / sample_rate AS duration,
       created_at AS createdAt, file_name AS fileName, analysis, slip
     FROM take_states AS t JOIN takes USING (id) WHERE ${where} ORDER BY stamp, id`,
  )
    .all(...values)
    .map(({ analysis: json, ...row }) => {
      const analysis = JSON.parse(json) as Analysis;
      const decided = standingOf(db, 'take', row.id);
      const { verdict = null, binned = false } = decided;
      return {
        ...row,
        ...editAndFlags(db, { ...row, analysis }, decided),
        verdict,
        binned,
        slip: row.slip === 1,
        edited: decided.edit !== undefined,
      };
    });
}

export function allTakes(db: Db): TakeView[] {
  return selectTakes(db, 'TRUE');
}

/** Includes the takes that the line shares with others, and binned ones. */
export function takesOfLine(db: Db, line: string): TakeView[] {
  const ids = contendersFor(db, lineFacts(db, line)).map(({ id }) => id);
  return selectTakes(db, 'id IN (SELECT value FROM json_each(?))', JSON.stringify(ids));
}

export function takeById(db: Db, id: string): TakeView {
  const [take] = selectTakes(db, 'id = ?', id);
  if (!take) throw new Refusal(`The project has no take ${id}.`);
  return take;
}

export function strayTakes(db: Db): TakeView[] {
  return selectTakes(db, STRAY);
}

export function countStrayTakes(db: Db): number {
  const query = `SELECT count(*) AS takes FROM take_states AS t WHERE ${STRAY}`;
  return sql<{ takes: number }>(db, query).get()?.takes ?? 0;
}

export function audioOfTake(db: Db, id: string): Omit<StoredAudio, 'analysis'> {
  const audio = sql<Omit<StoredAudio, 'analysis'>>(
    db,
    'SELECT hash, sample_rate AS sampleRate, frames FROM takes WHERE id = ?',
  ).get(id);
  if (!audio) throw new Refusal(`The project has no take ${id}.`);
  return audio;
}

export function hasTake(db: Db, id: string): boolean {
  return sql<object>(db, 'SELECT 1 FROM takes WHERE id = ?').get(id) !== undefined;
}
