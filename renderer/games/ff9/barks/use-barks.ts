import { useMemo } from 'react';
import { create } from 'zustand';
import {
  alternativesOf,
  BARK_BRANCH,
  type Alternative,
} from '../../../../shared/games/ff9/barks/lines.ts';
import { foldPath } from '../../../../shared/games/ff9/barks/paths.ts';
import { BARK_RULE, BARK_WORDS, type BarkRules } from '../../../../shared/games/ff9/barks/rule.ts';
import { partyNames, type PartyNames } from '../../../../shared/games/ff9/party.ts';
import type { LineRow } from '../../../../shared/api/script.ts';
import { useProject } from '../../../studio/use-studio.ts';
import { useItems } from '../../use-items.ts';
import { useLines } from '../../use-lines.ts';

export interface Barks {
  rules: BarkRules;
  /** By folded path. */
  words: ReadonlyMap<string, string>;
  party: PartyNames;
  alternativeOf: (path: string) => Alternative | undefined;
  lineOf: (path: string) => LineRow | undefined;
}

/** Outside React, so that the rule is still open after a visit to the booth. */
export const useOpenRule = create<{ key: string | null }>(() => ({ key: null }));

export function openRule(key: string | null): void {
  useOpenRule.setState({ key });
}

/** Null while they load. */
export function useBarks(): Barks | null {
  const { language } = useProject();
  const rules = useItems(BARK_RULE);
  const words = useItems(BARK_WORDS);
  const lines = useLines({ branch: [BARK_BRANCH] });
  return useMemo(() => {
    if (!rules || !words || !lines) return null;
    const alternatives = alternativesOf(rules);
    const alternativeOf = (path: string): Alternative | undefined =>
      alternatives.get(foldPath(path));
    const lineOf = (path: string): LineRow | undefined => lines.get(alternativeOf(path)?.id ?? '');
    return { rules, words, party: partyNames(language, []), alternativeOf, lineOf };
  }, [language, rules, words, lines]);
}
