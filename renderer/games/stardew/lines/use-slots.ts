import { useMemo } from 'react';
import type { LineRow } from '../../../../shared/api/script.ts';
import type { StardewAddress } from '../../../../shared/games/stardew/address.ts';
import {
  SHARED_SLOT_HINT,
  slotChoiceType,
  slotOf,
  toggleChoice,
} from '../../../../shared/games/stardew/slots/slot-choice.ts';
import { call } from '../../../api/client.ts';
import { setItems, useItems } from '../../use-items.ts';
import { useLines } from '../../use-lines.ts';

export interface Slot {
  name: string;
  lines: LineRow[];
  /** The IDs of those that play. */
  chosen: string[];
}

/** The shared slots among the lines that a search finds, in reading order. Null while they load. */
export function useSlots(search: string): Slot[] | null {
  const found = useLines({ search });
  const choices = useItems(slotChoiceType);
  return useMemo(() => {
    if (!found || !choices) return null;
    const shared = [...found.values()].filter(({ hints }) => hints.includes(SHARED_SLOT_HINT));
    return [...Map.groupBy(shared, ({ id }) => slotOf(id))].map(([name, lines]) => ({
      name,
      lines,
      chosen: (choices.get(name)?.lines ?? []).filter((id) => lines.some((line) => line.id === id)),
    }));
  }, [found, choices]);
}

export async function toggleChosen({ chosen }: Slot, id: string): Promise<void> {
  const line = await call('lines.get', { id });
  const { rivals = [] } = (line?.address ?? {}) as Partial<StardewAddress>;
  const what = chosen.includes(id) ? 'silencing the line' : 'choosing the line';
  await setItems(what, [toggleChoice(chosen, id, rivals)]);
}
