import { z } from 'zod';
import type { ModWarning } from '../games/mod-plan.ts';
import { filePath } from './files.ts';

export const exportRequest = z.object({
  folder: filePath,
  includeUnreviewed: z.boolean(),
  zip: z.boolean(),
});
export type ExportRequest = z.infer<typeof exportRequest>;

export interface ExportReport {
  folder: string;
  zip: string | null;
  /** Lines that will be heard. */
  voiced: number;
  /** Counts of files. */
  written: number;
  unchanged: number;
  removed: number;
  warnings: ModWarning[];
}
