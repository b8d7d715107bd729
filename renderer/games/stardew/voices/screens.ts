import type { GameScreens } from '../../game-screens.ts';

export const voiceScreens: Partial<GameScreens> = {};
