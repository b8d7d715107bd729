import type { Game } from '../../shared/games/game.ts';
import type { Item } from '../../shared/games/items.ts';
import { Refusal } from '../../shared/refusal.ts';
import { changesTo, type Change } from '../../shared/script/decision.ts';
import { standingsOf } from '../decisions/standing.ts';
import type { Db } from '../project/database.ts';

/** Sorted by type and key, so that every copy of a project lists them alike. */
export function allItems(db: Db): Item[] {
  return [...standingsOf(db, 'item')].flatMap(([subject, { value }]) => {
    const colon = subject.indexOf(':');
    const [type, key] = [subject.slice(0, colon), subject.slice(colon + 1)];
    return value === undefined ? [] : [{ type, key, value }];
  });
}

export function itemChanges(game: Game, items: readonly Item[]): Change[] {
  return items.flatMap(({ type, key, value }) => {
    const schema = game.itemTypes?.find(({ name }) => name === type)?.schema;
    if (!schema) throw new Refusal(`A ${game.title} project has no "${type}".`);
    return changesTo('item', `${type}:${key}`, {
      value: value === null ? null : schema.parse(value),
    });
  });
}
