import type { GamePart } from '../../game-part.ts';
import type { Ff9Address } from '../address.ts';

export const variants: GamePart<Ff9Address> = { itemTypes: [] };
