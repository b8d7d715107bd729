import { installScreens } from '../../../install/screens.ts';
import { playTestTool } from '../../../play-test/tool.ts';
import { combineScreens } from '../../game-screens.ts';
import { ManifestCard } from './ManifestCard.tsx';

export const modScreens = combineScreens(
  { tools: [playTestTool], exportCards: [ManifestCard] },
  installScreens,
);
