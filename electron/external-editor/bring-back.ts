import { randomUUID } from 'node:crypto';
import { Refusal } from '../../shared/refusal.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { decodeAudioFile } from '../audio/decode.ts';
import { decide } from '../decisions/decide.ts';
import { inWorker } from '../jobs/in-worker.ts';
import { sql, type Db } from '../project/database.ts';
import { insertTake, type Reading } from '../takes/insert-take.ts';
import { audioOfTake, takeById, takesOfLine } from '../takes/list-takes.ts';
import { storeAudio, type StoredAudio } from '../takes/take-audio.ts';

/** @workerTask */
export async function storeSavedTask(input: {
  folder: string;
  file: string;
}): Promise<StoredAudio> {
  return storeAudio(input.folder, await decodeAudioFile(input.file));
}

export function storeSavedFile(folder: string, file: string): Promise<StoredAudio> {
  return inWorker(import.meta.url, storeSavedTask, { folder, file });
}

/** An edited sound is still the same actor's reading of the same words. */
function readingBehind(db: Db, take: string): Reading {
  const reading = sql<Omit<Reading, 'solo'> & { solo: number }>(
    db,
    'SELECT t.line, t.text, t.solo, actor FROM take_states AS t JOIN takes USING (id) WHERE id = ?',
  ).get(take);
  if (!reading) throw new Refusal(`The project has no take ${take}.`);
  return { ...reading, solo: reading.solo === 1 };
}

/** Adds a saved file as a take beside `origin`. Null if the line has that very sound already. */
export function bringBack(
  db: Db,
  origin: string,
  audio: StoredAudio,
  fileName: string,
): (Reading & { id: string }) | null {
  const reading = readingBehind(db, origin);
  const siblings = [origin, ...takesOfLine(db, reading.line).map(({ id }) => id)];
  if (siblings.some((id) => audioOfTake(db, id).hash === audio.hash)) return null;
  const id = randomUUID();
  insertTake(db, { ...reading, ...audio, id, fileName });
  // The copy was the whole take. If no time was added or removed, its trims and cuts still fit.
  const { edited, edit, duration } = takeById(db, origin);
  if (edited && Math.abs(audio.frames / audio.sampleRate - duration) < 0.001) {
    decide(db, reading.actor, changesTo('take', id, { edit }));
  }
  return { ...reading, id };
}
