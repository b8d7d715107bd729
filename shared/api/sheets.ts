import { z } from 'zod';
import { shortText } from '../script/decision.ts';
import type { Status } from '../script/status.ts';
import { count } from '../text/count.ts';
import { filePath } from './files.ts';

export const SHEET_FORMATS = ['xlsx', 'csv', 'html'] as const;
export type SheetFormat = (typeof SHEET_FORMATS)[number];

/** Skipped and unvoiceable lines are never in a sheet. */
export const SHEET_STATUSES = [
  'unrecorded',
  'recorded',
  'approved',
  'retake',
  'changed',
] as const satisfies Status[];

export const sheetFilter = z.object({
  actor: shortText.min(1).optional(),
  speaker: shortText.min(1).optional(),
  statuses: z.array(z.enum(SHEET_STATUSES)).optional(),
});
export type SheetFilter = z.infer<typeof sheetFilter>;

export interface WrittenSheet {
  file: string;
  lines: number;
}

export const sheetSource = z.object({
  file: filePath,
  /** The sheet wins where the studio has decided otherwise since it was made. */
  overrule: z.boolean().optional(),
  /** The code page of a CSV that is not Unicode. */
  encoding: z.string().max(40).optional(),
});
export type SheetSource = z.infer<typeof sheetSource>;

export interface SheetEdit {
  /** The cell that asks for it, as in `row 4, column C (Speaker)`. */
  place: string;
  /** As in `Speaker of 47/3`. */
  what: string;
  from: string;
  to: string;
}

/** A cell or row that is left out. */
export interface SheetProblem {
  place: string;
  message: string;
  /** `overrule` would apply it. */
  contested?: true;
}

export interface SheetReport {
  /** Rows that name a line of the script. */
  rows: number;
  edits: SheetEdit[];
  problems: SheetProblem[];
  /** What was assumed or ignored. */
  remarks: string[];
  /** Stands for the edits, so that what is applied is what was previewed. */
  digest: string;
}

export function sheetSummary({ rows, edits, problems }: SheetReport): string {
  const changes = edits.length > 0 ? count(edits.length, 'change') : 'nothing to change';
  const left = problems.length > 0 ? `, ${count(problems.length, 'problem')}` : '';
  return `${count(rows, 'row')} read: ${changes}${left}.`;
}
