import type { GameScreens } from '../../game-screens.ts';

export const variantScreens: Partial<GameScreens> = {};
