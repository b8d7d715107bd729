import { shortHash } from '../../../shared/text/short-hash.ts';
import { gist } from './cell-text.ts';
import { EDITABLE } from './columns.ts';

/**
 * Each row carries a fingerprint of its cells as they were exported, and the take it was about.
 * Being in the row, it survives sorting, pasting and any format, and works in every copy of the
 * project. Sheets that are out with actors hold these codes, so their form must never change.
 */
const WATCHED = [...EDITABLE, 'text', 'status'] as const;
export type Watched = (typeof WATCHED)[number];

const PRINT_LENGTH = 6;
const TAKE_LENGTH = 13;
const CODE = /^cb1-([\da-z]{48})-([\da-f-]{13})?-([\da-z]{6})$/;

export interface Exported {
  /** The start of the take's ID; null if the line had none. */
  take: string | null;
  held(column: Watched, text: string): boolean;
}

function printOf(text: string): string {
  const digits = parseInt(shortHash(gist(text)), 16).toString(36);
  return digits.padStart(PRINT_LENGTH, '0').slice(-PRINT_LENGTH);
}

export function rowCode(line: string, take: string | null, cells: Record<Watched, string>): string {
  const prints = WATCHED.map((column) => printOf(cells[column])).join('');
  const start = take?.slice(0, TAKE_LENGTH) ?? '';
  return `cb1-${prints}-${start}-${printOf(line + prints + start)}`;
}

export function looksLikeCode(cell: string): boolean {
  return CODE.test(cell.toLowerCase());
}

/** Null if the code is damaged, or was made for another line. */
export function readCode(line: string, cell: string): Exported | null {
  const [, prints, take = '', check] = CODE.exec(cell.toLowerCase()) ?? [];
  if (prints === undefined || check !== printOf(line + prints + take)) return null;
  return {
    take: take || null,
    held: (column, text) =>
      prints.startsWith(printOf(text), WATCHED.indexOf(column) * PRINT_LENGTH),
  };
}
