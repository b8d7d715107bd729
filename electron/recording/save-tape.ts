import type { Capture } from '../../shared/audio/capture.ts';
import { toMono } from '../../shared/audio/mono.ts';
import { Refusal } from '../../shared/refusal.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { decide } from '../decisions/decide.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { Project } from '../project/project.ts';
import { insertTake } from '../takes/insert-take.ts';
import { audioOfTake, hasTake } from '../takes/list-takes.ts';
import { storeAudio, type StoredAudio } from '../takes/take-audio.ts';
import { channelsOfTape, readTape, removeTape, type Tape } from './tape.ts';

export interface Ending {
  binned: boolean;
  /** Absent when the page that knew it has gone. */
  capture?: Capture;
}

/** @workerTask */
export async function storeTapeTask(input: {
  folder: string;
  tape: Tape;
  capture: Capture;
}): Promise<StoredAudio> {
  const { folder, tape, capture } = input;
  const samples = toMono(await channelsOfTape(folder, tape), tape.sampleRate);
  return storeAudio(folder, { sampleRate: tape.sampleRate, samples }, capture);
}

/**
 * Turns a tape into the take of the same ID: first the audio, then the row, and only then does
 * the tape go. After a crash at any step, calling this again finishes the work. Returns the
 * take's length in frames.
 */
export async function saveTape(project: Project, id: string, options: Ending): Promise<number> {
  const { folder } = project;
  if (!hasTake(project.db, id)) {
    const tape = await readTape(folder, id);
    // Any sound that has lost its label stays on disk.
    if (!tape)
      throw new Refusal(`That recording could not be found in ${folder}. Record it again.`);
    if (tape.frames === 0) {
      await removeTape(folder, id);
      throw new Refusal('No sound arrived from the microphone, so there is no take to save.');
    }
    const { capture = { startKey: tape.startKey, stopKey: null, gaps: [] } } = options;
    const audio = await inWorker(import.meta.url, storeTapeTask, { folder, tape, capture });
    await project.write((db) => {
      insertTake(db, { ...tape, ...audio, fileName: null });
      if (options.binned) decide(db, tape.actor, changesTo('take', id, { binned: true }));
    });
  }
  // The take is safe by now. A tape that another program holds open goes when tapes are next listed.
  await removeTape(folder, id).catch(() => undefined);
  return audioOfTake(project.db, id).frames;
}
