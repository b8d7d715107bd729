import type { GamePart } from '../../game-part.ts';
import type { Ff9Address } from '../address.ts';
import { barkLines } from './lines.ts';
import { planBarks } from './plan.ts';
import { BARK_RULE, BARK_WORDS } from './rule.ts';

export const barks: GamePart<Ff9Address> = {
  itemTypes: [BARK_RULE, BARK_WORDS],
  lines: barkLines,
  plan: planBarks,
};
