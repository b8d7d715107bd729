import { useState } from 'react';
import { BARK_RULE, type BarkRule } from '../../../../shared/games/ff9/barks/rule.ts';
import { item, type Item } from '../../../../shared/games/items.ts';
import { setItems } from '../../use-items.ts';

/** `what` completes "Undid …". `more` is saved in the same step. */
export type ChangeRule = (
  what: string,
  changes: Partial<BarkRule>,
  more?: Item[],
) => Promise<unknown>;

/** A rule is saved whole, so each change must build on those that are still on their way. */
export function useRuleDraft(key: string, saved: BarkRule): [BarkRule, ChangeRule] {
  const [draft, setDraft] = useState<BarkRule | null>(null);
  const rule = draft ?? saved;
  const change: ChangeRule = async (what, changes, more = []) => {
    const next = { ...rule, ...changes };
    setDraft(next);
    await setItems(what, [item(BARK_RULE, key, next), ...more]);
    // The page hears of fresh data one turn after it has arrived.
    await new Promise((resolve) => setTimeout(resolve));
    setDraft((now) => (now === next ? null : now));
  };
  return [rule, change];
}
