import { Split } from 'lucide-react';
import type { GameScreens } from '../../game-screens.ts';
import { SharedSlot } from './SharedSlot.tsx';
import { SlotsScreen } from './SlotsScreen.tsx';

export const lineScreens: Partial<GameScreens> = {
  tools: [{ id: 'slots', name: 'Shared slots', Icon: Split, Screen: SlotsScreen }],
  lineExtras: [SharedSlot],
};
