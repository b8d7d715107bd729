import type { ImportProblem } from '../../game.ts';
import type { Item } from '../../items.ts';

/** The items to set so that the project has every rule of a `BattleVoiceEffects.txt`. */
export declare function importBarks(file: {
  path: string;
  text: string;
  existing: readonly Item[];
}): { items: Item[]; rules: number; problems: ImportProblem[] };
