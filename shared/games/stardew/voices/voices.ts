import type { GamePart } from '../../game-part.ts';
import type { StardewAddress } from '../address.ts';

export const voices: GamePart<StardewAddress> = { itemTypes: [] };
