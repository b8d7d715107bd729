import type { GameScreens } from '../../game-screens.ts';

export const installScreens: Partial<GameScreens> = {};
