import type { GameScreens } from '../../game-screens.ts';

export const barkScreens: Partial<GameScreens> = {};
