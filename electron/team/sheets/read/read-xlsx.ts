import { posix } from 'node:path';
import { SaxesParser } from 'saxes';
import { Refusal } from '../../../../shared/refusal.ts';
import { decodeText } from '../../../../shared/text/decode.ts';
import { withZip } from '../../../files/zip.ts';
import type { JobContext } from '../../../jobs/job-context.ts';
import { MAX_COLUMNS, MAX_ROWS, type Cell, type TabRow, type Workbook } from './tab.ts';

type Attributes = Record<string, string | undefined>;

interface Visitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what an element holds after its last child. */
  close?(name: string, text: string): void;
}

/** Names lose their prefix, which differs between programs. Entities are never expanded. */
function walk(xml: string, visitor: Visitor): void {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  let phonetic = false;
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    if (local(name) === 'rPh') phonetic = true;
    visitor.open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    if (!phonetic) visitor.close?.(local(name), text);
    if (local(name) === 'rPh') phonetic = false;
  });
  parser.on('error', (cause) => {
    throw new SyntaxError('Bad XML', { cause });
  });
  parser.write(xml).close();
}

function elementsOf(xml: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, { open: (name, attributes) => name === wanted && found.push(attributes) });
  return found;
}

function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let runs = '';
  walk(xml, {
    close(name, text) {
      if (name === 't') runs += unescaped(text);
      if (name !== 'si') return;
      strings.push(runs);
      runs = '';
    },
  });
  return strings;
}

function columnAt(reference: string): number {
  let column = 0;
  for (const letter of /^[A-Z]*/.exec(reference)?.[0] ?? '')
    column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

/** A cell that is merged downwards speaks for every row it covers. */
function fillMerged(rows: TabRow[], ranges: string[]): void {
  const byNumber = new Map(rows.map((row) => [row.number, row]));
  let budget = MAX_ROWS * 20;
  for (const range of ranges) {
    const [top = 0, bottom = 0] = (range.match(/\d+/g) ?? []).map(Number);
    const column = columnAt(range);
    const cell = byNumber.get(top)?.cells[column];
    if (cell === undefined) continue;
    if ((budget -= Math.max(bottom - top, 0)) < 0) throw new RangeError('Too many merged cells');
    for (let number = top + 1; number <= bottom; number++) {
      const row = byNumber.get(number);
      if (row) row.cells[column] = cell;
    }
  }
}

function cellOf(type: string, value: string, formula: boolean, strings: string[]): Cell {
  if (type === 's') return strings[Number(value)] ?? { shown: '#REF!' };
  if (type === 'inlineStr' || type === 'str') return unescaped(value);
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  return value === '' && !formula ? '' : { shown: value || '=' };
}

function rowsOf(xml: string, strings: string[], room: number): TabRow[] {
  const rows: TabRow[] = [];
  const merged: string[] = [];
  let row: TabRow = { number: 0, cells: [] };
  let [column, type, value, formula] = [-1, '', '', false];
  walk(xml, {
    open(name, { r, t = '', ref }) {
      if (name === 'row') [row, column] = [{ number: Number(r) || row.number + 1, cells: [] }, -1];
      if (name === 'c')
        [column, type, value, formula] = [r ? columnAt(r) : column + 1, t, '', false];
      if (name === 'f') formula = true;
      if (name === 'mergeCell' && ref) merged.push(ref);
    },
    close(name, text) {
      if (name === 'v' || name === 't') value += text;
      if (name === 'c' && (value !== '' || formula) && column < MAX_COLUMNS)
        row.cells[column] = cellOf(type, value, formula, strings);
      if (name === 'row' && row.cells.length > 0 && rows.push(row) > room)
        throw new RangeError('Too many rows');
    },
  });
  fillMerged(rows, merged);
  return rows;
}

/**
 * The libraries that read workbooks unpack without a limit and turn numbers into dates, so this
 * takes the cells' text from the zip itself.
 */
export function readXlsx(file: string, job: JobContext): Promise<Workbook> {
  return withZip(file, async (entries) => {
    const unread = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
    const part = async (path = ''): Promise<string> => {
      const name = (path.startsWith('/') ? path.slice(1) : posix.join('xl', path)).toLowerCase();
      const entry = unread.get(name);
      if (!entry) throw new SyntaxError(`No ${path}`);
      unread.delete(name);
      return decodeText(await entry.read(), 'windows-1252').text;
    };
    try {
      const links = elementsOf(await part('_rels/workbook.xml.rels'), 'Relationship');
      const shared = links.find(({ Type }) => Type?.endsWith('/sharedStrings'));
      const strings = shared ? sharedStrings(await part(shared.Target)) : [];
      const sheets = elementsOf(await part('workbook.xml'), 'sheet');
      const workbook: Workbook = { tabs: [], remarks: [], lossy: false };
      let room = MAX_ROWS;
      for (const [done, { name = '', state = 'visible', ...rest }] of sheets.entries()) {
        job.progress(done, sheets.length, 'Reading the sheet');
        if (state !== 'visible') {
          workbook.remarks.push(`The tab "${name}" is hidden, so it was not read.`);
          continue;
        }
        const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1];
        const rows = rowsOf(await part(links.find(({ Id }) => Id === id)?.Target), strings, room);
        room -= rows.length;
        workbook.tabs.push({ name, rows });
      }
      return workbook;
    } catch (cause) {
      if (cause instanceof RangeError)
        throw new Refusal(`${file} is too large to read. Split it into several files.`, { cause });
      if (!(cause instanceof SyntaxError)) throw cause;
      throw new Refusal(`${file} is damaged or not an Excel workbook. Save it as .xlsx or .csv.`, {
        cause,
      });
    }
  });
}
