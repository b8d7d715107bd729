import { z } from 'zod';
import { item, itemsOf, type Item, type ItemType } from '../../items.ts';

/*
 * A slot is one key and index. Where the game can show several texts in it and no condition can
 * tell which, it is silent until the director chooses the recording that plays over them all.
 */

export const SHARED_SLOT_HINT = 'Silent unless the director chooses it: other texts share its slot';
/** In the lookup of each such line, so that a search finds them all. */
export const SHARED_SLOT_MARK = 'shared_slot';

/** By slot. It holds several lines only where they never meet, such as one for each gender. */
export const slotChoiceType: ItemType<{ lines: string[] }> = {
  name: 'slot-choice',
  schema: z.object({ lines: z.array(z.string()) }),
};

/** A line's ID without its variant. */
export function slotOf(lineId: string): string {
  return lineId.replace(/(#\d+)~[^#]*$/, '$1');
}

export function chosenLines(items: readonly Item[]): Set<string> {
  return new Set([...itemsOf(items, slotChoiceType).values()].flatMap(({ lines }) => lines));
}

/** Chooses a line in place of its rivals, or takes the choice back if it was chosen. */
export function toggleChoice(
  chosen: readonly string[],
  id: string,
  rivals: readonly string[],
): Item {
  const lines = chosen.includes(id)
    ? chosen.filter((other) => other !== id)
    : [...chosen.filter((other) => !rivals.includes(other)), id];
  return item(slotChoiceType, slotOf(id), lines.length > 0 ? { lines } : null);
}
