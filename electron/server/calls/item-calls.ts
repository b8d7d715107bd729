import { z } from 'zod';
import { allItems, itemChanges } from '../../items/items.ts';
import { call } from './call.ts';

const item = z.object({ type: z.string().max(100), key: z.string().max(1800), value: z.unknown() });

export const itemCalls = {
  'items.list': call(z.object({ type: z.string() }), ({ project }, { type }) =>
    allItems(project.db).filter((each) => each.type === type),
  ),
  /** Each value is checked against its type's schema. */
  'items.set': call(z.object({ items: z.array(item) }), (studio, { items }) =>
    studio.decide(() => itemChanges(studio.project.game, items)),
  ),
};
