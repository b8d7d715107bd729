import type { GameScreens } from '../../game-screens.ts';

export const modScreens: Partial<GameScreens> = {};
