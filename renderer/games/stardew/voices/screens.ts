import { AudioLines } from 'lucide-react';
import type { GameScreens } from '../../game-screens.ts';
import { LineExpression } from './LineExpression.tsx';
import { VoicesScreen } from './VoicesScreen.tsx';

export const voiceScreens: Partial<GameScreens> = {
  tools: [{ id: 'voices', name: 'Voices', Icon: AudioLines, Screen: VoicesScreen }],
  lineExtras: [LineExpression],
};
