/** Digital silence has this level, because JSON has no minus infinity. */
export const SILENCE_DB = -120;

/** dBFS of a mean square. */
export function decibelsOf(power: number): number {
  return power > 1e-12 ? 10 * Math.log10(power) : SILENCE_DB;
}

export function powerOf(decibels: number): number {
  return 10 ** (decibels / 10);
}

/** The level of several sounds heard at once. */
export function together(levels: number[]): number {
  return decibelsOf(levels.reduce((sum, level) => sum + powerOf(level), 0));
}
