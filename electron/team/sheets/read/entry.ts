import type { SheetProblem } from '../../../../shared/api/sheets.ts';
import type { StoredLine } from '../../../script/list-lines.ts';
import { gist, guarded, isGarbled, looksLikeValue, unguarded } from '../cell-text.ts';
import { columnLetter, COLUMNS, type Column } from '../columns.ts';
import type { Exported, Watched } from '../row-code.ts';
import type { Layout } from './layout.ts';
import { textOf, type TabRow } from './tab.ts';

const ERROR_VALUE = /^(#(NAME\?|REF!|VALUE!|DIV\/0!|N\/A|NUM!|NULL!|ERROR!|SPILL!)|Err:\d{3})$/;

/** What the rows of one tab have in common. */
export interface Setting {
  /** Null where there is only one. */
  tab: string | null;
  layout: Layout;
  isCsv: boolean;
  lossy: boolean;
  problems: SheetProblem[];
}

/** A row of a sheet, with the places of its cells. */
export class Row {
  readonly setting: Setting;
  readonly raw: TabRow;

  constructor(setting: Setting, raw: TabRow) {
    this.setting = setting;
    this.raw = raw;
  }

  has(column: Column): boolean {
    return this.setting.layout.indexes.has(column);
  }

  /** The cell as it stands, trimmed. */
  cell(column: Column): string {
    return textOf(this.raw.cells[this.setting.layout.indexes.get(column) ?? -1]);
  }

  text(column: Column): string {
    return unguarded(this.cell(column)).replace(/\r\n?/g, '\n').normalize('NFC');
  }

  holdsValue(column: Column): boolean {
    return typeof this.raw.cells[this.setting.layout.indexes.get(column) ?? -1] === 'object';
  }

  place(column?: Column): string {
    const { tab, layout } = this.setting;
    const index = column && layout.indexes.get(column);
    const row = `${tab === null ? '' : `tab "${tab}", `}row ${this.raw.number}`;
    return column && index !== undefined
      ? `${row}, column ${columnLetter(index)} (${COLUMNS[column].heading})`
      : row;
  }

  report(column: Column | undefined, message: string): void {
    this.setting.problems.push({ place: this.place(column), message });
  }
}

/** A row whose line is known. */
export interface Entry {
  row: Row;
  line: StoredLine;
  /** Null in a row with no code. */
  exported: Exported | null;
}

/** A workbook saved as CSV has no guards, so opening that turns a note such as 007 into 7. */
function seemsConverted(cell: string, current: string): boolean {
  return guarded(current) !== current && looksLikeValue(cell) && !/^'|\p{L}{4}/u.test(cell);
}

function hasLostLetters(text: string, current: string, lossy: boolean): boolean {
  if (text.includes('\uFFFD')) return true;
  const marks = (words: string): number => words.split('?').length;
  if (!lossy || marks(text) <= marks(current)) return false;
  return /[^\0-\x7f]/.test(current) || /\?\p{L}|(^|\s)\?\?/u.test(text);
}

/**
 * What someone has written in a cell, or undefined if it says nothing new. `current` is what the
 * studio has for it. An empty cell counts only where it is known to have been emptied.
 */
export function written(
  { row, exported }: Entry,
  column: Watched,
  current: string,
): string | undefined {
  if (!row.has(column)) return undefined;
  const text = row.text(column);
  if (exported?.held(column, text)) return undefined;
  if (text === '' && (!exported || row.setting.layout.renamed.has(column))) return undefined;
  if (gist(text) === gist(current)) return current;
  const { lossy } = row.setting;
  if ((lossy || /[?\uFFFD]/.test(text)) && isGarbled(text, current)) return undefined;
  const converted = row.setting.isCsv && seemsConverted(row.cell(column), current);
  if (ERROR_VALUE.test(text) || row.holdsValue(column) || converted) {
    row.report(
      column,
      `The spreadsheet has made a number, a date or a formula of this (${text}). Type it again with an apostrophe in front.`,
    );
  } else if (hasLostLetters(text, current, lossy)) {
    row.report(
      column,
      'Some letters were lost when the file was saved. Save it as "CSV UTF-8" or as .xlsx.',
    );
  } else {
    return text;
  }
  return undefined;
}
