import type { ComponentType } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import type { Page } from '../ui/Pages.tsx';

/** What one game adds to the studio. */
export interface GameScreens {
  /** The pages of the Game workspace. */
  tools: Page[];
  /** Shown in the Script workspace's panel, under the line. */
  lineExtras: ComponentType<{ line: LineDetail }>[];
  /** Shown in the Export workspace, under the mod's details. */
  exportCards: ComponentType[];
}

export function combineScreens(...parts: Partial<GameScreens>[]): GameScreens {
  return {
    tools: parts.flatMap(({ tools = [] }) => tools),
    lineExtras: parts.flatMap(({ lineExtras = [] }) => lineExtras),
    exportCards: parts.flatMap(({ exportCards = [] }) => exportCards),
  };
}
