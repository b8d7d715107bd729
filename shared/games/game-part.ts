import type { Game, ItemLinesRequest, Script } from './game.ts';
import type { ItemType } from './items.ts';
import type { ModPlan, ModRequest } from './mod-plan.ts';

interface PartPlan extends Pick<ModPlan, 'files' | 'warnings' | 'extras'> {
  /** IDs of its lines that the game would never ask for, whose clips stay out of the mod. */
  unheard?: string[];
}

/** One feature of a game that is made of items: its types, its lines and its files in the mod. */
export interface GamePart<Address> {
  itemTypes: ItemType[];
  lines?(request: ItemLinesRequest<Address>): Pick<Script<Address>, 'scenes' | 'lines'>;
  /** Files besides the clips of its lines. */
  plan?(request: ModRequest<Address>): PartPlan;
}

export function itemsOfParts<Address>(
  parts: readonly GamePart<Address>[],
): Pick<Game<Address>, 'itemTypes' | 'linesFromItems'> {
  return {
    itemTypes: parts.flatMap(({ itemTypes }) => itemTypes),
    linesFromItems(request) {
      const made = parts.flatMap((part) => part.lines?.(request) ?? []);
      return {
        scenes: made.flatMap(({ scenes }) => scenes),
        lines: made.flatMap(({ lines }) => lines),
      };
    },
  };
}
