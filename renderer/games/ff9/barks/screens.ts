import { Swords } from 'lucide-react';
import type { GameScreens } from '../../game-screens.ts';
import { BarksScreen } from './BarksScreen.tsx';
import { EditBarkLink } from './EditBarkLink.tsx';

export const barkScreens: Partial<GameScreens> = {
  tools: [{ id: 'barks', name: 'Battle barks', Icon: Swords, Screen: BarksScreen }],
  lineExtras: [EditBarkLink],
};
