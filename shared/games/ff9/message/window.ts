import { tokensOf, type Tag } from './tags.ts';

export type Closing = { by: 'player' } | { by: 'timer'; seconds: number } | { by: 'script' };

/** Memoria divides a window's time by `FieldTPS`, which is 30 unless the player changes it. */
const TICKS_PER_SECOND = 30;

/** What closes the window of a raw message. */
export function closingOf(source: string): Closing {
  const times = tokensOf(source)
    .filter((token): token is Tag => typeof token !== 'string' && token.role === 'time')
    .map(({ argument }) => Number(argument));
  // A later tag can give the button back to the player, but none stops a timer.
  const ticks = times.findLast((time) => time > 0);
  if (ticks !== undefined) return { by: 'timer', seconds: ticks / TICKS_PER_SECOND };
  return { by: times.at(-1) === -1 ? 'script' : 'player' };
}
