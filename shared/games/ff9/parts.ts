import type { GamePart } from '../game-part.ts';
import type { Ff9Address } from './address.ts';
import { barks } from './barks/barks.ts';
import { cinematics } from './cinematics/cinematics.ts';
import { MOD_OPTIONS } from './mod/options.ts';
import { variants } from './variants/variants.ts';

export const PARTS: GamePart<Ff9Address>[] = [
  variants,
  barks,
  cinematics,
  { itemTypes: [MOD_OPTIONS] },
];
