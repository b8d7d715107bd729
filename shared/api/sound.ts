import { z } from 'zod';
import { lineId } from '../script/decision.ts';

/** LUFS. */
export const DEFAULT_LOUDNESS = -20;

/** The query of `GET /api/takes/:id/mastered`. */
export const listening = z.object({
  /** Whose offsets apply. Without it, those of the take's own line. */
  line: lineId.optional(),
  /** For comparing: 0 is no clean-up, and 1 is the actor's, or both kinds if they have none. */
  cleanup: z.stringbool({ truthy: ['1'], falsy: ['0'] }).optional(),
});
export type Listening = z.infer<typeof listening>;

export interface CharacterSound {
  name: string;
  /** Decibels. */
  offset: number;
  /** A take to judge the level by, with its line. */
  sample: { take: string; line: string } | null;
}

export interface ActorSound {
  name: string;
  highPass: boolean;
  noiseReduction: boolean;
  /** Their latest take that a line uses, or else their latest. */
  sample: string;
}

export interface SoundSettings {
  loudness: number;
  characters: CharacterSound[];
  actors: ActorSound[];
}
