import type { Game } from '../../shared/games/game.ts';
import type { Addition } from '../../shared/games/log.ts';
import { changesTo, type Change } from '../../shared/script/decision.ts';
import { itemChanges } from '../items/items.ts';

/** Decide these together: the lines to separate exist only once the items do. */
export function additionChanges(game: Game, { items, separate }: Addition): Change[] {
  return [
    ...itemChanges(game, items),
    ...separate.flatMap((id) => changesTo('line', id, { separate: true })),
  ];
}
