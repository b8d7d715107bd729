import type { GameScreens } from '../../game-screens.ts';

export const lineScreens: Partial<GameScreens> = {};
