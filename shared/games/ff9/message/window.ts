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

/** The message number of the table whose row is all there is of the name above a raw message. */
export function speakerTableOf(source: string): number | null {
  let table: number | null = null;
  let words = '';
  for (const token of tokensOf(source)) {
    if (typeof token === 'string') {
      words += token;
      if (words.includes('\n')) return /^[^\S\n]*[:：]?[^\S\n]*\n/.test(words) ? table : null;
    } else if (token.role === 'tableRow' && table === null && /^\d+$/.test(token.argument)) {
      table = Number(token.argument);
    } else if (!['silent', 'gap', 'time'].includes(token.role)) {
      return null;
    }
  }
  return null;
}
