import type { GamePart } from '../../game-part.ts';
import type { StardewAddress } from '../address.ts';
import { blipLines } from './blips.ts';
import { EXPRESSION, VOICE } from './voice.ts';

export const voices: GamePart<StardewAddress> = {
  itemTypes: [VOICE, EXPRESSION],
  lines: blipLines,
};
