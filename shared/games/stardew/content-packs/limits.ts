import { Refusal } from '../../../refusal.ts';

/** Each is well above what the largest published packs need. docs/stardew/content-packs.md lists them. */
export const limits = {
  includeDepth: 32,
  patches: 100_000,
  tokenDepth: 64,
  textLength: 1_000_000,
  /** Content Patcher's own limit on `Range`. */
  range: 5000,
  /** Ways in which the tokens of one text are filled in. */
  trials: 1024,
  versions: 256,
  /** Past this many versions, conditional edits of one entry are no longer combined. */
  combinations: 16,
  conditions: 200,
  steps: 5_000_000,
  /** Characters that are worked through, and those of them that stay in memory. */
  characters: 400_000_000,
  kept: 60_000_000,
} as const;

/** Ends the whole pack, where any other `Refusal` ends one patch or entry. */
export class Overrun extends Refusal {}

const TOO_MUCH = {
  patches: `It has over ${limits.patches.toLocaleString('en-US')} patches, counting each time a file is included.`,
  steps: 'Its tokens and conditions multiply far beyond those of any real pack.',
  characters: 'Its tokens go through far more text than those of any real pack.',
  kept: 'It expands to far more text than any real pack has.',
};

/** The work that one pack may cause. */
export class Budget {
  readonly #spent = { patches: 0, steps: 0, characters: 0, kept: 0 };

  spend(what: keyof typeof TOO_MUCH, amount = 1): void {
    this.#spent[what] += amount;
    if (this.#spent[what] > limits[what]) throw new Overrun(TOO_MUCH[what]);
  }

  /** Call it before building a text. */
  spendText(length: number): void {
    this.spend('characters', Math.min(length, limits.textLength));
    if (length > limits.textLength) throw new Refusal('A text grows past a million characters.');
  }
}
