import { z } from 'zod';
import type { ItemType } from '../../items.ts';
import { MOMENT_NAMES } from './moments.ts';
import { pathFault } from './paths.ts';

const barkRule = z.object({
  /** Its place in the file. */
  order: z.number(),
  /** Also settles the trigger. Null if an imported block had none that the game accepts. */
  moment: z.enum(MOMENT_NAMES).nullable(),
  /** The first speaks. The others must be there and able to. */
  speakers: z.array(z.string()),
  /** Counts only at the moments that are about a status. */
  status: z.string().nullable().default(null),
  priority: z.int32().default(0),
  condition: z.string().default(''),
  /** The alternatives. Takes are attached by these, so one is never renamed. */
  paths: z.array(z.string().refine((path) => pathFault(path) === null)).default([]),
  /** Written as comments. */
  notes: z.string().default(''),
  /** Lines of an imported block that the game passes over. */
  ignored: z.array(z.string()).default([]),
  /**
   * Why the game never played the imported block. The rule holds what was meant, and stays out of
   * the mod until someone agrees.
   */
  held: z.string().nullable().default(null),
  /** The imported block, letter for letter. */
  source: z.string().default(''),
});
export type BarkRule = z.infer<typeof barkRule>;

export const BARK_RULE: ItemType<BarkRule> = { name: 'bark', schema: barkRule };

/** What the actor says, by folded path. It is apart from the rule, since rules may share a file. */
export const BARK_WORDS: ItemType<string> = { name: 'bark-words', schema: z.string() };

/** By key. */
export type BarkRules = ReadonlyMap<string, BarkRule>;

export function ruleOf(parts: z.input<typeof barkRule>): BarkRule {
  return barkRule.parse(parts);
}

export function inFileOrder(rules: BarkRules): [string, BarkRule][] {
  return [...rules].sort(([keyA, a], [keyB, b]) => a.order - b.order || (keyA < keyB ? -1 : 1));
}

export function nextOrder(rules: BarkRules): number {
  return [...rules.values()].reduce((next, { order }) => Math.max(next, order + 1), 0);
}
