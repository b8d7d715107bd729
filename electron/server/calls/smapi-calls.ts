import { z } from 'zod';
import { checkOnline } from '../../games/stardew/check-online.ts';
import { allItems } from '../../items/items.ts';
import { detailsOf } from '../../project/details.ts';
import { call } from './call.ts';

export const smapiCalls = {
  /** It goes online, so the page calls it on a click and never as a query. */
  'smapi.check': call(z.object({}), ({ project }) =>
    checkOnline(detailsOf(project), allItems(project.db)),
  ),
};
