import { installScreens } from '../../install/screens.ts';
import { playTestTool } from '../../play-test/tool.ts';
import { combineScreens } from '../game-screens.ts';
import { barkScreens } from './barks/screens.ts';
import { modScreens } from './mod/screens.ts';
import { variantScreens } from './variants/screens.ts';

export const ff9Screens = combineScreens(
  barkScreens,
  modScreens,
  variantScreens,
  { tools: [playTestTool] },
  installScreens,
);
