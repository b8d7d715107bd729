import type { GameScreens } from '../../game-screens.ts';
import { MessagePanel } from './MessagePanel.tsx';

export const variantScreens: Partial<GameScreens> = {
  lineExtras: [MessagePanel],
};
