import type { JSX } from 'react';
import { Pages } from '../ui/Pages.tsx';
import { useGameScreens } from './registry.ts';

/** The tools that only this project's game has. */
export function GameWorkspace(): JSX.Element {
  return <Pages label="Game tools" pages={useGameScreens().tools} />;
}
