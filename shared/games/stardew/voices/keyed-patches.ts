import type { Language } from '../../game.ts';
import type { Conditions } from '../content-packs/content-pack.ts';
import { shortCode } from '../languages.ts';
import type { Reading } from '../pack/readings.ts';

export interface KeyedEntry {
  key: string;
  value: unknown;
  when?: Conditions;
  /** Of two entries that hold for one key, the higher wins. */
  order?: number;
}

/** One element of a content file's `Changes`. */
export type Patch = { When?: Conditions } & Record<string, unknown>;

/** Double braces are token syntax and have no escape, but what a token yields is not read again. */
export const BRACE_TOKENS = [
  { Name: 'OpenBrace', Value: '{' },
  { Name: 'CloseBrace', Value: '}' },
];

export const needsTokens = (key: string): boolean => /\{\{|\}\}/.test(key);

/** A key as the game spells it, and as Vox Box's guide does. */
export function bothSpellings(key: string): string[] {
  return [...new Set([key, key.replace(/^[^:]*/, (asset) => asset.replaceAll('\\', '/'))])];
}

export function whenOf({ gender, week, when: ofLayer }: Reading, { code }: Language): Conditions {
  const tested = new Set(Object.keys(ofLayer).map((token) => token.toLowerCase()));
  // The layer may test the same token, and both tests must hold.
  const demand = (token: string, value: string): Conditions =>
    tested.has(token.toLowerCase())
      ? { [`${token} |contains=${value}`]: 'true' }
      : { [token]: value };
  const day = `{{DaysPlayed}} % ${7 * (week?.of ?? 1)}`;
  return {
    ...ofLayer,
    // A translation keeps the keys but can split an entry into other boxes.
    ...demand('Language', shortCode(code)),
    ...(gender && demand('PlayerGender', gender === 'male' ? 'Male' : 'Female')),
    ...(week && {
      [`Query: ${day} >= ${7 * week.part} AND ${day} < ${7 * (week.part + 1)}`]: 'true',
    }),
  };
}

/**
 * Content Patcher ignores case within a patch, and a token error discards a whole one. So keys that
 * differ only in case go in separate patches, as does each key with double braces.
 */
export function keyedPatches(Target: string, entries: KeyedEntry[]): Patch[] {
  const inOrder = entries.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0));
  const seen = new Map<string, number>();
  const groups = Map.groupBy(inOrder, ({ key, when, order }) => {
    const folded = JSON.stringify([order, when, key.toUpperCase()]);
    const earlier = seen.get(folded) ?? 0;
    seen.set(folded, earlier + 1);
    return JSON.stringify([order, when, earlier, needsTokens(key) && key]);
  });
  const written = (key: string): string =>
    needsTokens(key)
      ? key.replace(/[{}]/g, (brace) => (brace === '{' ? '{{OpenBrace}}' : '{{CloseBrace}}'))
      : key;
  return [...groups.values()].map((group) => ({
    Action: 'EditData',
    Target,
    ...(group[0]?.when && { When: group[0].when }),
    Entries: Object.fromEntries(group.map(({ key, value }) => [written(key), value])),
  }));
}
