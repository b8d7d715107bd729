import { useMemo } from 'react';
import { itemsOf, type Item, type ItemType } from '../../shared/games/items.ts';
import { useCall } from '../api/queries.ts';
import { decide } from '../studio/decisions.ts';

/** The project's items of one type, by key. Undefined until they have loaded. */
export function useItems<Value>(type: ItemType<Value>): Map<string, Value> | undefined {
  const { data } = useCall('items.list', { type: type.name });
  return useMemo(() => (data ? itemsOf(data, type) : undefined), [data, type]);
}

/** Saves or removes items as one step of undo. `what` completes "Undid …". */
export function setItems(what: string, items: Item[], announce?: string): Promise<unknown> {
  return decide(what, 'items.set', { items }, announce);
}
