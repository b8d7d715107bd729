import { Refusal } from '../../../refusal.ts';
import { count } from '../../../text/count.ts';
import { importLimits } from '../limits.ts';

/** Each is well above what the largest published packs need. docs/stardew/content-packs.md lists them. */
export const limits = {
  includeDepth: 32,
  patches: 100_000,
  tokenDepth: 64,
  textLength: importLimits.textLength,
  /** In all the files that are opened. */
  values: 400_000,
  fileCharacters: 32_000_000,
  entries: 100_000,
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
  kept: 30_000_000,
} as const;

/** Ends the whole pack, where any other `Refusal` ends one patch or entry. */
export class Overrun extends Refusal {}

const TOO_MUCH = {
  patches: `It has over ${count(limits.patches, 'patch', 'patches')}, counting each time a file is included.`,
  values: `Its files hold over ${count(limits.values, 'value')}.`,
  fileCharacters: `Its files hold over ${count(limits.fileCharacters, 'character')}.`,
  entries: `It writes over ${count(limits.entries, 'entry', 'entries')}.`,
  steps: 'Its tokens and conditions multiply far beyond those of any real pack.',
  characters: 'Its tokens go through far more text than those of any real pack.',
  kept: 'It expands to far more text than any real pack has.',
};

/** The work that one pack may cause. */
export class Budget {
  readonly #spent = new Map<keyof typeof TOO_MUCH, number>();

  spend(what: keyof typeof TOO_MUCH, amount = 1): void {
    const spent = (this.#spent.get(what) ?? 0) + amount;
    this.#spent.set(what, spent);
    if (spent > limits[what]) throw new Overrun(TOO_MUCH[what]);
  }

  /** Call it before building a text. */
  spendText(length: number): void {
    this.spend('characters', Math.min(length, limits.textLength));
    if (length > limits.textLength) {
      throw new Refusal(`A text grows past ${count(limits.textLength, 'character')}.`);
    }
  }
}
