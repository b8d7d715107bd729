/** A cell of a workbook that holds no text: a number or date, an error, or a formula never run. */
export interface ValueCell {
  shown: string;
}

export type Cell = string | ValueCell;

export interface TabRow {
  /** As the spreadsheet shows it, from 1. */
  number: number;
  /** By column; an empty cell may be missing. */
  cells: (Cell | undefined)[];
}

export interface Tab {
  /** Null in a CSV. */
  name: string | null;
  rows: TabRow[];
}

export interface Workbook {
  tabs: Tab[];
  remarks: string[];
  /** Saved in a code page, which turns the characters it lacks into question marks. */
  lossy: boolean;
}

export const MAX_ROWS = 500_000;
export const MAX_COLUMNS = 256;

/** Some programs pad a text with NULs. */
export function textOf(cell: Cell | undefined): string {
  return (typeof cell === 'object' ? cell.shown : (cell ?? '')).replaceAll('\0', '').trim();
}
