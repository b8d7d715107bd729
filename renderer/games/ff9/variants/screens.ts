import { playTestTool } from '../../../play-test/tool.ts';
import type { GameScreens } from '../../game-screens.ts';
import { MessagePanel } from './MessagePanel.tsx';

export const variantScreens: Partial<GameScreens> = {
  tools: [playTestTool],
  lineExtras: [MessagePanel],
};
