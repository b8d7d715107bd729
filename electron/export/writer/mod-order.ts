import type { PlannedFile } from '../../../shared/games/mod-plan.ts';
import type { ClipSource } from './clip-source.ts';

export interface ModOrder {
  files: PlannedFile[];
  /** By clip ID. */
  clips: Map<string, ClipSource>;
  folder: string;
  projectFolder: string;
  cacheFolder: string;
  zip: boolean;
  /** The ID of the game whose `Packaging` applies, if any. Functions cannot pass between threads. */
  game?: string;
}

/** The counts are of planned files. */
export interface WrittenMod {
  written: number;
  unchanged: number;
  removed: number;
  zip: string | null;
  warnings: string[];
  /** By clip ID, how many LU a clip stays below its level. Most clips are not listed. */
  shortfalls: Map<string, number>;
}
