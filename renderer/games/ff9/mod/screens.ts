import { Film } from 'lucide-react';
import type { GameScreens } from '../../game-screens.ts';
import { Cinematics } from './Cinematics.tsx';
import { OptionsCard } from './OptionsCard.tsx';

export const modScreens: Partial<GameScreens> = {
  tools: [{ id: 'cinematics', name: 'Cinematics', Icon: Film, Screen: Cinematics }],
  exportCards: [OptionsCard],
};
