import type { SheetProblem } from '../../../../shared/api/sheets.ts';
import { Refusal } from '../../../../shared/refusal.ts';
import { count } from '../../../../shared/text/count.ts';
import type { StoredLine } from '../../../script/list-lines.ts';
import { looksLikeValue } from '../cell-text.ts';
import { EDITABLE } from '../columns.ts';
import { looksLikeCode, readCode } from '../row-code.ts';
import { Row, type Entry } from './entry.ts';
import { layoutOf, READ_COLUMNS } from './layout.ts';
import type { LineFinder } from './line-finder.ts';
import { textOf, type Workbook } from './tab.ts';

export interface Reading {
  entries: Entry[];
  problems: SheetProblem[];
  remarks: string[];
  /** It has tabs or columns that are not read. */
  hasExtras: boolean;
}

function lineOf(row: Row, finder: LineFinder): StoredLine | undefined {
  const id = row.cell('id');
  const byId = finder.byId(id);
  const byName = finder.byFileName(row.cell('fileName'));
  if (byId && byName && byId !== byName) {
    row.report(
      'id',
      `The ID is ${byId.id}, but the file name is that of ${byName.id}. Correct one of them.`,
    );
    return undefined;
  }
  if (byId) return byId;
  const converted = row.holdsValue('id') || (!id.startsWith('#') && looksLikeValue(id));
  if (byName && (converted || id === '' || /[?\uFFFD]/.test(id))) return byName;
  if (id === '') {
    if (EDITABLE.some((column) => row.cell(column) !== ''))
      row.report('id', 'The row has no ID, and no file name that the script knows.');
  } else if (converted && !/^[1-9]\d*\/(0|[1-9]\d*)(_\w+)?$/.test(id)) {
    row.report(
      'id',
      `"${id}" looks like an ID that the spreadsheet has made a date or a number of. Type it again with # in front, as in #2/12.`,
    );
  } else {
    row.report('id', `The script has no line "${id.slice(0, 200)}".`);
  }
  return undefined;
}

function entryOf(row: Row, finder: LineFinder): Entry[] {
  const texts = Array.from(row.raw.cells, textOf);
  const { header, indexes } = row.setting.layout;
  const repeatsHeader = [...indexes.values()].every((at) => texts[at] === textOf(header.cells[at]));
  if (repeatsHeader || texts.every((text) => text === '')) return [];
  const code = row.cell('code');
  const overflows = row.setting.isCsv && texts.slice(header.cells.length).some(Boolean);
  if (overflows || (!looksLikeCode(code) && texts.some(looksLikeCode))) {
    row.report(
      undefined,
      'Its cells are not under their headings. Move them back, or put a text with a separator in quotation marks.',
    );
    return [];
  }
  const line = lineOf(row, finder);
  if (!line) return [];
  const exported = code === '' ? null : readCode(line.id, code);
  if (code !== '' && !exported) {
    row.report(
      'code',
      'The code is damaged or belongs to another line, as when only some columns are sorted. If the row is right, empty this cell.',
    );
    return [];
  }
  return [{ row, line, exported }];
}

/** The rows of all tabs, each with its line. */
export function entriesOf(file: string, workbook: Workbook, finder: LineFinder): Reading {
  const problems: SheetProblem[] = [];
  const extras: string[] = [];
  const tabs = workbook.tabs.flatMap((tab) => {
    const layout = layoutOf(tab, finder);
    if (!layout && tab.rows.length > 0)
      extras.push(
        `The tab "${tab.name ?? ''}" has no header with an ID and a column to take back, so it was not read.`,
      );
    return layout ? [{ layout, name: tab.name }] : [];
  });
  if (tabs.length === 0) {
    throw new Refusal(
      `${file} has no header row with one ID column and at least one of: ${READ_COLUMNS}. Add or correct the headings.`,
    );
  }
  const entries = tabs.flatMap(({ layout, name }) => {
    const tab = workbook.tabs.length > 1 ? name : null;
    if (layout.ignored.length > 0) {
      extras.push(
        `Not read${tab === null ? '' : ` in the tab "${tab}"`}: column ${layout.ignored.join(', ')}. A column is read if it is the only one headed ${READ_COLUMNS}.`,
      );
    }
    const setting = { tab, layout, isCsv: name === null, lossy: workbook.lossy, problems };
    return layout.body.flatMap((raw) => entryOf(new Row(setting, raw), finder));
  });
  const remarks = [...workbook.remarks, ...extras];
  const recovered = entries.filter(({ row }) => row.has('id') && !finder.byId(row.cell('id')));
  if (recovered.length > 0)
    remarks.push(
      `${count(recovered.length, 'row')} had a lost or converted ID, and went by the file name.`,
    );
  const plain = entries.filter(({ exported }) => !exported).length;
  if (plain > 0) {
    remarks.push(
      `${count(plain, 'row has', 'rows have')} no sheet code, so edits cannot be told from old values. Every filled cell there replaces what the studio has; an empty one changes nothing.`,
    );
  }
  return { entries, problems, remarks, hasExtras: extras.length > 0 };
}
