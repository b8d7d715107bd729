import type { Conditions } from './content-packs/content-pack.ts';

export const genders = ['male', 'female'] as const;
export type Gender = (typeof genders)[number];

/** What a Content Patcher condition can tell apart. */
export interface Situation {
  /** The player's. */
  gender: Gender;
  /** Zero-based, within the line's cycle of weeks. */
  week: number;
}

export interface Appearance extends Situation {
  /** False where the game may also show another text under this key and index. */
  alone: boolean;
}

/** One of several texts that a whole entry can have, such as a pack's text for married players. */
export interface Layer {
  /** The highest whose conditions hold is shown. The game's own text has no layer, and counts as 0. */
  rank: number;
  when: Conditions;
  /** False if a lower layer may be shown even while `when` holds. */
  decidable: boolean;
  /** The same entry in one spouse's voice. Until it is recorded, the lower layer plays. */
  voiceOnly?: true;
}

/** Where Vox Box looks for a line's recording. */
export interface StardewAddress {
  /** Null where the game shows the text with no key. */
  key: string | null;
  index: number;
  /** Tells apart several texts under one key and index. */
  variant: string | null;
  /** After this many weeks the entry's alternatives repeat. */
  cycle: number;
  appearances: Appearance[];
  layer?: Layer;
  /** Present where no condition can choose: the IDs of the other lines that can be in its place. */
  rivals?: string[];
  /** The key is inferred, and not read from the source of whatever shows the text. */
  unverified?: true;
}

export function situationsOf(cycle: number): Situation[] {
  return genders.flatMap((gender) =>
    Array.from({ length: cycle }, (_, week) => ({ gender, week })),
  );
}

export function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/** The number of weeks after which all of `cycles` start again together. */
export function commonCycle(cycles: Iterable<number>): number {
  return [...new Set(cycles)].reduce(
    (common, cycle) => (common / commonDivisor(common, cycle)) * cycle,
    1,
  );
}

export function cycleOf(lines: readonly { address: StardewAddress }[]): number {
  return commonCycle(lines.map(({ address }) => address.cycle));
}
