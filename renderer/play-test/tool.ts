import { Ear } from 'lucide-react';
import type { GameTool } from '../games/game-screens.ts';
import { PlayTest } from './PlayTest.tsx';

/** For any game that has a `GameLog`. */
export const playTestTool: GameTool = {
  id: 'play-test',
  name: 'Play-test',
  Icon: Ear,
  Screen: PlayTest,
};
