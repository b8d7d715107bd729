import type { Edit } from '../edit.ts';
import type { Pcm } from '../pcm.ts';
import { filter } from './biquad.ts';
import { level, type LevelGoal, type Levelled } from './level.ts';
import { reduceNoise } from './noise-reduction.ts';
import { fade, splice } from './splice.ts';

/** In dBTP. It leaves the encoder some room under the -1 dBTP that a file may reach. */
export const CEILING = -1.8;
/** LUFS. Anything fainter is hardly a recording, and is turned up no more than this would be. */
const FAINTEST = -60;
const RUMBLE_HERTZ = 75;
const HEARING_HERTZ = 20_000;

/** Everything that decides how a take sounds in the mod. */
export interface Mastering {
  edit: Edit;
  highPass: boolean;
  noiseReduction: boolean;
  /** LUFS: the project's target with the offsets of the character and the line. */
  loudness: number;
  /** The take holds no voice, so there is nothing to turn up. */
  silent: boolean;
}

/** The one chain behind both what is heard in the studio and what is exported. */
export function master(
  take: Pcm,
  { edit, highPass, noiseReduction, loudness, silent }: Mastering,
  { ceiling = CEILING, padEnd = 0 }: Partial<Pick<LevelGoal, 'ceiling' | 'padEnd'>> = {},
): Levelled {
  const spliced = splice(take, edit);
  const sound = noiseReduction ? reduceNoise(spliced, take) : spliced;
  if (highPass) filter(sound, 'high', RUMBLE_HERTZ, 4);
  // Resampling will drop what lies above hearing, so it must not count towards the level.
  if (sound.sampleRate > 48_000) filter(sound, 'low', HEARING_HERTZ, 8);
  fade(sound, edit.fadeIn, edit.fadeOut);
  const goal = loudness + edit.gain;
  const maxGain = silent ? 0 : goal - FAINTEST;
  return level(sound, { loudness: goal, ceiling, maxGain, padEnd });
}
