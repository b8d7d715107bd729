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
}

/** The counts are of planned files. */
export interface WrittenMod {
  written: number;
  unchanged: number;
  removed: number;
  zip: string | null;
  warnings: string[];
}
