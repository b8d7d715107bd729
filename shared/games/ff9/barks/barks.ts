import type { GamePart } from '../../game-part.ts';
import type { Ff9Address } from '../address.ts';

export const barks: GamePart<Ff9Address> = { itemTypes: [] };
