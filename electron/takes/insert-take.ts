import { Refusal } from '../../shared/refusal.ts';
import { nextStamp } from '../decisions/stamp.ts';
import { sql, type Db } from '../project/database.ts';
import { lineFacts, type LineFacts } from '../states/line-facts.ts';
import { refreshStates } from '../states/refresh.ts';
import type { StoredAudio } from './take-audio.ts';

/** What a take remembers of the moment it was read. */
export interface Reading {
  line: string;
  text: string;
  solo: boolean;
  actor: string;
}

function obstacleIn({ id, gone, unvoiceable }: LineFacts): string | null {
  if (gone) return `Line ${id} is no longer in the script.`;
  return unvoiceable === null ? null : `Line ${id} cannot be voiced. ${unvoiceable}`;
}

/** Why the line can have no new take, or null. */
export function obstacleOn(db: Db, lineId: string): string | null {
  return obstacleIn(lineFacts(db, lineId));
}

export function readingOf(db: Db, lineId: string, actor: string): Reading {
  const line = lineFacts(db, lineId);
  const obstacle = obstacleIn(line);
  if (obstacle !== null) throw new Refusal(obstacle);
  return { line: lineId, text: line.text, solo: line.separate, actor };
}

type NewTake = Reading & StoredAudio & { id: string; fileName: string | null };

/** Adding the same ID again changes nothing, so an interrupted save can be repeated. */
export function insertTakeRow(db: Db, take: NewTake & { createdAt: string; stamp: number }): void {
  sql(
    db,
    `INSERT INTO takes (id, line, text, solo, actor, hash, sample_rate, frames, analysis,
       file_name, created_at, stamp)
     VALUES (@id, @line, @text, @solo, @actor, @hash, @sampleRate, @frames, @analysis, @fileName,
       @createdAt, @stamp)
     ON CONFLICT DO NOTHING`,
  ).run({ ...take, solo: Number(take.solo), analysis: JSON.stringify(take.analysis) });
}

export function insertTake(db: Db, take: NewTake): void {
  insertTakeRow(db, { ...take, createdAt: new Date().toISOString(), stamp: nextStamp(db) });
  refreshStates(db, { takes: [take.id] });
}
