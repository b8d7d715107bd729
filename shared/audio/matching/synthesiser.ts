import type { Pcm } from '../pcm.ts';

/** Stands among phones for words that the script leaves to the actor, such as `<player>`. */
export const ANY_WORDS = '*';

export interface Synthesiser {
  /** The speech sounds of a line. Far quicker than speaking it. */
  phonesOf(text: string): string[];
  /**
   * Each phone lasts until the next starts, in seconds. An empty one is a pause. The same samples
   * are filled again by the next call.
   */
  speak(text: string): { pcm: Pcm; phones: { phone: string; start: number }[] };
}
