import { useStudio } from '../studio/use-studio.ts';
import { ff9Screens } from './ff9/screens.ts';
import { combineScreens, type GameScreens } from './game-screens.ts';
import { stardewScreens } from './stardew/screens.ts';

const SCREENS: Record<string, GameScreens | undefined> = {
  ff9: ff9Screens,
  stardew: stardewScreens,
};

const NONE = combineScreens();

export function useGameScreens(): GameScreens {
  return SCREENS[useStudio().project?.game.id ?? ''] ?? NONE;
}
