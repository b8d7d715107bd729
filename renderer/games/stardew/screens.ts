import { combineScreens } from '../game-screens.ts';
import { lineScreens } from './lines/screens.ts';
import { modScreens } from './mod/screens.ts';
import { voiceScreens } from './voices/screens.ts';

export const stardewScreens = combineScreens(lineScreens, voiceScreens, modScreens);
