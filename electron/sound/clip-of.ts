import { DEFAULT_LOUDNESS } from '../../shared/api/sound.ts';
import type { Mastering } from '../../shared/audio/mastering/master.ts';
import { keptFrames } from '../../shared/audio/mastering/splice.ts';
import { standingOf } from '../decisions/standing.ts';
import type { ClipSource } from '../export/writer/clip-source.ts';
import type { Db } from '../project/database.ts';
import type { Project } from '../project/project.ts';
import { lineFacts } from '../states/line-facts.ts';
import { audioOfTake, takeById } from '../takes/list-takes.ts';
import { audioPath } from '../takes/take-audio.ts';

/** Seconds. Less than this is not a sound. */
const SHORTEST_CLIP = 0.01;
export const NOTHING_KEPT = 'edit leaves no sound. Widen its trim or remove a cut.';

export interface MasteredClip extends ClipSource {
  mastering: Mastering;
  /** Seconds, as edited. */
  duration: number;
}

export function loudnessTarget(db: Db): number {
  return standingOf(db, 'project', '').loudness ?? DEFAULT_LOUDNESS;
}

/** A take as a line will play it: by default its own line. Null if the edit keeps nothing. */
export function clipOf(
  { db, folder }: Project,
  takeId: string,
  target: number,
  lineId?: string,
): MasteredClip | null {
  const { edit, actor, flags, line: ownLine } = takeById(db, takeId);
  const { hash, frames, sampleRate } = audioOfTake(db, takeId);
  const duration = keptFrames(edit, sampleRate, frames) / sampleRate;
  if (duration < SHORTEST_CLIP) return null;

  const { id: line, speaker } = lineFacts(db, lineId ?? ownLine);
  const character = speaker === null ? {} : standingOf(db, 'character', speaker);
  const loudness = target + (character.offset ?? 0) + (standingOf(db, 'line', line).offset ?? 0);
  const { highPass = false, noiseReduction = false } = standingOf(db, 'actor', actor);
  const mastering = { edit, highPass, noiseReduction, loudness, silent: flags.includes('silent') };
  return { path: audioPath(folder, hash), hash, label: line, mastering, duration };
}
