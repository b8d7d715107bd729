import { item, type Item, type ItemType } from '../../shared/games/items.ts';
import { useDraft } from '../studio/use-draft.ts';
import { setItems } from './use-items.ts';

/** `what` completes "Undid …". `more` is saved in the same step. */
export type Change<Value> = (what: string, changes: Partial<Value>, more?: Item[]) => void;

/** An item is saved whole, so each change must build on those that are still on their way. */
export function useItemDraft<Value extends object>(
  type: ItemType<Value>,
  key: string,
  saved: Value,
): [Value, Change<Value>] {
  const { value, commit } = useDraft(saved, (what, next, more: Item[] = []) =>
    setItems(what, [item(type, key, next), ...more]),
  );
  return [value, (what, changes, more) => commit(what, { ...value, ...changes }, more)];
}
