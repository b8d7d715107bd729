import { z } from 'zod';
import type { ModWarning } from '../games/mod-plan.ts';
import type { Status } from '../script/status.ts';
import { count } from '../text/count.ts';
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
  /** What else will be, such as "2 soundtracks". */
  extras: string[];
  /** Counts of files. */
  written: number;
  unchanged: number;
  removed: number;
  warnings: ModWarning[];
}

/** Something to know before exporting. An error stops the export. */
export interface Finding {
  severity: 'error' | 'warning';
  line: string | null;
  message: string;
  /** Set if it counts the lines that are held back with this status. */
  heldBack?: Status;
}

/** The first findings, and how many there are in all. */
export interface CheckReport {
  findings: Finding[];
  errors: number;
  warnings: number;
  extras: string[];
}

/** Such as "12 lines and 1 soundtrack". */
export function contentsInWords(lines: number, extras: string[]): string {
  const hasOnlyExtras = lines === 0 && extras.length > 0;
  return (hasOnlyExtras ? extras : [count(lines, 'line'), ...extras]).join(' and ');
}
