import type { GamePart } from '../../game-part.ts';
import { itemsOf } from '../../items.ts';
import type { ModRequest } from '../../mod-plan.ts';
import type { Ff9Address } from '../address.ts';
import { errorsOf } from './faults.ts';
import { alternativesOf, barkLines } from './lines.ts';
import { planBarks } from './plan.ts';
import { BARK_RULE, BARK_WORDS } from './rule.ts';

function linesOfBrokenRules({ items = [] }: ModRequest): string[] {
  return [...alternativesOf(itemsOf(items, BARK_RULE)).values()]
    .filter(({ rules }) => rules.every((rule) => errorsOf(rule).length > 0))
    .map(({ id }) => id);
}

export const barks: GamePart<Ff9Address> = {
  itemTypes: [BARK_RULE, BARK_WORDS],
  lines: barkLines,
  plan: (request) => ({ ...planBarks(request), unheard: linesOfBrokenRules(request) }),
};
