import type { Chunk } from './chunks.ts';

/** A take starts this long before its key, so that no first syllable is cut. */
const PRE_ROLL_MS = 500;
/** A busy page may read on for seconds before it hears of the key. */
const KEPT_MS = 5000;

/** The last few seconds from the microphone. */
export class RecentSound {
  readonly #chunks: Chunk[] = [];

  get last(): Chunk | undefined {
    return this.#chunks.at(-1);
  }

  add(chunk: Chunk): void {
    this.#chunks.push(chunk);
    const stale = this.#chunks.findIndex(({ heardAt }) => heardAt >= chunk.heardAt - KEPT_MS);
    this.#chunks.splice(0, stale);
  }

  /** The pre-roll of a take that starts at `moment`, and all that has been read since. */
  leadingUpTo(moment: number): Chunk[] {
    let first = this.#chunks.findLastIndex(({ heardAt }) => heardAt <= moment) + 1;
    // Counted in samples, because devices deliver in bursts.
    for (let ms = 0; ms < PRE_ROLL_MS;) {
      const chunk = this.#chunks[first - 1];
      if (!chunk) break;
      ms += (1000 * chunk.frames) / chunk.sampleRate;
      first--;
    }
    return this.#chunks.slice(first);
  }
}
