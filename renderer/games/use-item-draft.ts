import { useState } from 'react';
import { item, type Item, type ItemType } from '../../shared/games/items.ts';
import { setItems } from './use-items.ts';

/** `what` completes "Undid …". `more` is saved in the same step. */
export type Change<Value> = (
  what: string,
  changes: Partial<Value>,
  more?: Item[],
) => Promise<unknown>;

/** An item is saved whole, so each change must build on those that are still on their way. */
export function useItemDraft<Value extends object>(
  type: ItemType<Value>,
  key: string,
  saved: Value,
): [Value, Change<Value>] {
  const [draft, setDraft] = useState<Value | null>(null);
  const change: Change<Value> = async (what, changes, more = []) => {
    const next = { ...(draft ?? saved), ...changes };
    setDraft(next);
    await setItems(what, [item(type, key, next), ...more]);
    // The page hears of fresh data one turn after it has arrived.
    await new Promise((resolve) => setTimeout(resolve));
    setDraft((now) => (now === next ? null : now));
  };
  return [draft ?? saved, change];
}
