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
}

export function situationsOf(cycle: number): Situation[] {
  return genders.flatMap((gender) =>
    Array.from({ length: cycle }, (_, week) => ({ gender, week })),
  );
}

/** The number of weeks after which all of `cycles` start again together. */
export function commonCycle(cycles: Iterable<number>): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  return [...new Set(cycles)].reduce(
    (common, cycle) => (common / divisor(common, cycle)) * cycle,
    1,
  );
}
