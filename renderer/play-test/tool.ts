import { Ear } from 'lucide-react';
import type { Page } from '../ui/Pages.tsx';
import { PlayTest } from './PlayTest.tsx';

/** For any game that has a `GameLog`. */
export const playTestTool: Page = {
  id: 'play-test',
  name: 'Play-test',
  Icon: Ear,
  Screen: PlayTest,
};
