import type { GameScreens } from '../game-screens.ts';

export const stardewScreens: GameScreens = {
  tools: [],
  lineExtras: [],
  exportCards: [],
};
