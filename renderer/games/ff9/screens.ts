import type { GameScreens } from '../game-screens.ts';

export const ff9Screens: GameScreens = {
  tools: [],
  lineExtras: [],
  exportCards: [],
};
