import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import writeXlsxFile, { type CellObject, type Feature, type Sheet } from 'write-excel-file/node';
import {
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
} from 'write-excel-file/utility';
import { COLUMN_ORDER, columnLetter, COLUMNS, isEditable } from '../columns.ts';
import type { Column, SheetRow } from '../columns.ts';
import { VERDICT_WORDS } from '../studio-cells.ts';
import type { RecordingScript } from './recording-script.ts';

type Attachment = Stream | Buffer | Blob;

const MAX_TAB_NAME = 31;
const MAX_CELL = 32_767;
const ROW_POINTS = { line: 15, margin: 5, most: 409 };
const TEXT = { type: String, format: '@', alignVertical: 'top', wrap: true } satisfies CellObject;
const QUIET = { textColor: '#666666' };

const LOOKS: Record<Column, { width: number; style?: CellObject }> = {
  id: { width: 16, style: { ...QUIET, wrap: false } },
  fileName: { width: 30 },
  speaker: { width: 14 },
  actor: { width: 14 },
  context: { width: 34, style: QUIET },
  text: { width: 56, style: { fontWeight: 'bold' } },
  hints: { width: 26, style: QUIET },
  direction: { width: 30 },
  sceneDirection: { width: 26 },
  status: { width: 13, style: QUIET },
  verdict: { width: 12 },
  retakeNote: { width: 30 },
  code: { width: 14, style: { textColor: '#AAAAAA', wrap: false } },
};

/** Excel reads `_x0041_` as a character's number, unless its underscore is written that way too. */
function cellOf(text: string, style: CellObject | undefined): CellObject {
  const value = text
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, (character) =>
      character === '\r' ? character : ' ',
    )
    .slice(0, MAX_CELL)
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return { ...TEXT, ...style, value };
}

/** Not every spreadsheet fits a row to its wrapped text on opening, so the height is estimated. */
function heightOf(row: SheetRow): number {
  const lines = COLUMN_ORDER.filter((column) => LOOKS[column].style?.wrap !== false).map((column) =>
    row[column].split('\n').reduce((sum, paragraph) => {
      const wide = paragraph.match(/[\u2e80-\uffef]/g)?.length ?? 0;
      return sum + Math.max(1, Math.ceil((paragraph.length + wide) / (LOOKS[column].width * 0.9)));
    }, 0),
  );
  return Math.min(ROW_POINTS.most, ROW_POINTS.margin + ROW_POINTS.line * Math.max(...lines));
}

function cellsOf(row: SheetRow): CellObject[] {
  const height = heightOf(row);
  return COLUMN_ORDER.map((column) => cellOf(row[column], { ...LOOKS[column].style, height }));
}

function tabOf(name: string, rows: SheetRow[]): Sheet<Attachment> {
  const headings = COLUMN_ORDER.map((column) =>
    cellOf(COLUMNS[column].heading, {
      fontWeight: 'bold',
      backgroundColor: isEditable(column) ? '#FFE9A8' : '#E4E7EB',
    }),
  );
  return {
    sheet: name,
    orientation: 'landscape',
    stickyRowsCount: 1,
    columns: COLUMN_ORDER.map((column) => ({ width: LOOKS[column].width })),
    data: [headings, ...rows.map(cellsOf)],
  };
}

/** Excel refuses a workbook whose tabs break its rules for names. */
function tabName(wanted: string, taken: Set<string>): string {
  const clean = wanted.replace(/[[\]:*?/\\\p{Cc}]/gu, ' ');
  for (let number = 1; ; number++) {
    const ending = number > 1 ? ` ${number}` : '';
    const start = clean
      .slice(0, MAX_TAB_NAME - ending.length)
      .replace(/\p{Cs}/gu, '')
      .replace(/^[' ]+|[' ]+$/g, '');
    const name = (start || 'Actor') + ending;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

/** Filter buttons over all columns, so that sorting keeps rows whole, and the list of verdicts. */
function controls(rowCounts: number[]): Feature<Attachment> {
  const part = 'xl/worksheets/sheet{id}.xml';
  const order = getOrderOfSiblings(part, 'worksheet') ?? [];
  const verdict = columnLetter(COLUMN_ORDER.indexOf('verdict'));
  const transform = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const last = (rowCounts[sheetIndex] ?? 0) + 1;
    const elements = [
      `<autoFilter ref="A1:${columnLetter(COLUMN_ORDER.length - 1)}${last}"/>`,
      `<dataValidations count="1"><dataValidation type="list" allowBlank="1" sqref="${verdict}2:${verdict}${last}">` +
        `<formula1>"${Object.values(VERDICT_WORDS).join(',')}"</formula1></dataValidation></dataValidations>`,
    ];
    // The cells are set aside, because finding the place among them takes seconds.
    const [start, end] = [xml.indexOf('<sheetData>'), xml.lastIndexOf('</sheetData>')];
    const frame = elements.reduce(
      (whole, element) =>
        insertElementMarkupAccordingToOrderOfSiblings(whole, element, order, 'worksheet'),
      `${xml.slice(0, start)}<sheetData>${xml.slice(end)}`,
    );
    // A height that is not marked as chosen still grows when someone types a long note.
    return frame.replace('<sheetData>', () =>
      xml.slice(start, end).replaceAll(' customHeight="1"', ''),
    );
  };
  return { files: { transform: { [part]: { transform } } } };
}

export function xlsxOf(script: RecordingScript): Promise<Buffer> {
  const parts = [...script.parts()].sort(([a], [b]) => a.localeCompare(b));
  const tabs = [[script.whose ?? 'All lines', script.rows] as const, ...parts];
  const taken = new Set(['history']);
  return writeXlsxFile(
    tabs.map(([name, rows]) => tabOf(tabName(name, taken), rows)),
    { fontFamily: 'Calibri', fontSize: 11, features: [controls(tabs.map(([, r]) => r.length))] },
  ).toBuffer();
}
