import type { Language } from '../../game.ts';
import { shortCode } from '../languages.ts';
import type { Reading } from '../pack/readings.ts';

type Conditions = Record<string, string>;

export interface KeyedEntry {
  key: string;
  value: unknown;
  when?: Conditions;
}

const needsTokens = (key: string): boolean => /\{\{|\}\}/.test(key);

/** A key as the game spells it, and as Vox Box's guide does. */
export function bothSpellings(key: string): string[] {
  return [...new Set([key, key.replace(/^[^:]*/, (asset) => asset.replaceAll('\\', '/'))])];
}

export function whenOf({ gender, week }: Reading, { code }: Language): Conditions {
  const when: Conditions = { Language: shortCode(code) };
  if (gender) when.PlayerGender = gender === 'male' ? 'Male' : 'Female';
  if (week) {
    const day = `{{DaysPlayed}} % ${7 * week.of}`;
    when[`Query: ${day} >= ${7 * week.part} AND ${day} < ${7 * (week.part + 1)}`] = 'true';
  }
  return when;
}

/** Keys that differ only in case go in separate patches, as does each key with double braces. */
export function keyedPatches(
  Target: string,
  entries: KeyedEntry[],
): ({ When?: Conditions } & Record<string, unknown>)[] {
  const seen = new Map<string, number>();
  const groups = Map.groupBy(entries, ({ key, when }) => {
    const folded = JSON.stringify([when, key.toUpperCase()]);
    const earlier = seen.get(folded) ?? 0;
    seen.set(folded, earlier + 1);
    return JSON.stringify([when, earlier, needsTokens(key) && key]);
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
