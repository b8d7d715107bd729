import { z } from 'zod';
import type { ItemType } from '../../items.ts';

/** The limits of each list's values: cents, milliseconds and a multiplier. */
export const LIMITS = {
  pitch: { least: -1200, most: 1200, whole: true },
  delay: { least: 0, most: 10_000, whole: true },
  volume: { least: 0, most: 4, whole: false },
} as const;
export type ListName = keyof typeof LIMITS;

/** Each blip picks one value of each list. With no delays, it waits for the last blip to end. */
export type Delivery = Record<ListName, number[]>;

/** What Vox Box does where nothing is set. */
export const GAME_DELIVERY: Delivery = { pitch: [], delay: [30], volume: [] };

function listOf(name: ListName): z.ZodArray<z.ZodNumber> {
  const { least, most, whole } = LIMITS[name];
  return z.array((whole ? z.int() : z.number()).min(least).max(most));
}

const voice = z.object({
  /** The numbers of its blips. With none, it keeps the game's typing sound. */
  blips: z.array(z.int().min(1)),
  pitch: listOf('pitch'),
  delay: listOf('delay'),
  volume: listOf('volume'),
});
export type Voice = z.infer<typeof voice>;

/** Keyed by the NPC's internal name, which no merge or rename changes. */
export const VOICE: ItemType<Voice> = { name: 'voice', schema: voice };

/** Null leaves that part as the speaker's voice has it. */
const expression = z.object({
  /** The game's typing sound, or the blips of the voice with this key. */
  sound: z.union([z.literal('game'), z.object({ blipsOf: z.string() })]).nullable(),
  pitch: listOf('pitch').nullable(),
  delay: listOf('delay').nullable(),
  volume: listOf('volume').nullable(),
});
export type Expression = z.infer<typeof expression>;

/** Keyed by line ID. */
export const EXPRESSION: ItemType<Expression> = { name: 'expression', schema: expression };

export const NO_EXPRESSION: Expression = { sound: null, pitch: null, delay: null, volume: null };

/** An expression replaces whole lists. It does not add to the voice's values. */
export function deliveryOf(voice: Delivery, { pitch, delay, volume }: Expression): Delivery {
  return {
    pitch: pitch ?? voice.pitch,
    delay: delay ?? voice.delay,
    volume: volume ?? voice.volume,
  };
}
