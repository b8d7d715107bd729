import type { z } from 'zod';

/*
 * An item is something that people make for one game: a bark rule, a variant of a message, the
 * mod's options. The core stores each as a decision, so it is undone and merged like any other,
 * and knows nothing of what it means.
 */

export interface ItemType<Value = unknown> {
  /** Stored in projects. It has no `:`. */
  name: string;
  /** May only ever grow: give new fields a default. */
  schema: z.ZodType<Value>;
}

export interface Item<Value = unknown> {
  type: string;
  key: string;
  /** In a change, null removes the item. */
  value: Value;
}

export function item<Value>(type: ItemType<Value>, key: string, value: Value | null): Item {
  return { type: type.name, key, value };
}

/** The items of one type, by key. One that a newer Cuebooth made and this cannot read is passed over. */
export function itemsOf<Value>(items: readonly Item[], type: ItemType<Value>): Map<string, Value> {
  return new Map(
    items.flatMap(({ type: name, key, value }): [string, Value][] => {
      const parsed = name === type.name ? type.schema.safeParse(value) : null;
      return parsed?.success ? [[key, parsed.data]] : [];
    }),
  );
}
