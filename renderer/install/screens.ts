import { FolderInput } from 'lucide-react';
import type { GameScreens } from '../games/game-screens.ts';
import { AdoptScreen } from './AdoptScreen.tsx';
import { InstallCard } from './InstallCard.tsx';

/** For any game that has a `GameInstall`. */
export const installScreens: Partial<GameScreens> = {
  tools: [{ id: 'adopt', name: 'Adopt a mod', Icon: FolderInput, Screen: AdoptScreen }],
  exportCards: [InstallCard],
};
