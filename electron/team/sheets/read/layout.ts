import { columnHeaded, columnLetter, COLUMNS, EDITABLE, type Column } from '../columns.ts';
import { looksLikeCode } from '../row-code.ts';
import type { LineFinder } from './line-finder.ts';
import { textOf, type Cell, type Tab, type TabRow } from './tab.ts';

/** How many rows of title may stand above the header. */
export const HEADER_REACH = 50;
const SAMPLE_ROWS = 50;

export interface Layout {
  header: TabRow;
  /** The rows below the header. */
  body: TabRow[];
  indexes: Map<Column, number>;
  /** The columns that have another heading than ours. */
  renamed: Set<Column>;
  /** Columns with content that are not read, each as `N ("Paid")`. */
  ignored: string[];
}

/** How many of our columns these cells name. */
export function headingsIn(cells: (Cell | undefined)[]): number {
  return new Set(cells.flatMap((cell) => columnHeaded(textOf(cell))?.column ?? [])).size;
}

/** Our own heading beats an alias. Of two equal claims neither is believed. */
function byHeading({ cells }: TabRow): Pick<Layout, 'indexes' | 'renamed'> {
  const claims = cells.flatMap((cell, index) => {
    const claim = columnHeaded(textOf(cell));
    return claim ? [{ ...claim, index }] : [];
  });
  const [indexes, renamed] = [new Map<Column, number>(), new Set<Column>()];
  for (const [column, all] of Map.groupBy(claims, (claim) => claim.column)) {
    const [best, rival] = all.some(({ exact }) => exact) ? all.filter(({ exact }) => exact) : all;
    if (!best || rival) continue;
    indexes.set(column, best.index);
    if (!best.exact) renamed.add(column);
  }
  return { indexes, renamed };
}

/** Null if the tab has no header with a column that names lines and one that can be taken back. */
export function layoutOf({ rows }: Tab, finder: LineFinder): Layout | null {
  const scores = rows.slice(0, HEADER_REACH).map(({ cells }) => headingsIn(cells));
  const at = scores.indexOf(Math.max(1, ...scores));
  const header = rows[at];
  if (!header) return null;
  const body = rows.slice(at + 1);
  const { indexes, renamed } = byHeading(header);
  const filled = new Set<number>();
  for (const { cells } of body) cells.forEach((cell, index) => textOf(cell) && filled.add(index));
  const spare = (): number[] =>
    [...filled].filter((index) => ![...indexes.values()].includes(index)).sort((a, b) => a - b);

  // These three are known by their content, under any heading.
  const tests: [Column, (text: string) => boolean][] = [
    ['code', looksLikeCode],
    ['id', (text) => finder.byId(text) !== undefined],
    ['fileName', (text) => finder.byFileName(text) !== undefined],
  ];
  for (const [column, fits] of tests.filter(([name]) => !indexes.has(name))) {
    const found = spare().find((index) => {
      const texts = body.map(({ cells }) => textOf(cells[index])).filter(Boolean);
      const sample = texts.slice(0, SAMPLE_ROWS);
      return sample.filter(fits).length > sample.length / 2;
    });
    if (found !== undefined) indexes.set(column, found);
  }
  if (!indexes.has('id') && !indexes.has('fileName')) return null;
  if (!EDITABLE.some((column) => indexes.has(column))) return null;

  // In a sheet made by hand, a Status column may be meant as the verdict.
  const status = indexes.has('verdict') ? undefined : indexes.get('status');
  const ignored = [...spare(), ...(status === undefined ? [] : [status])].map((index) => {
    const heading = textOf(header.cells[index]).slice(0, 60);
    return columnLetter(index) + (heading && ` ("${heading}")`);
  });
  return { header, body, indexes, renamed, ignored };
}

export const READ_COLUMNS = EDITABLE.map((column) => COLUMNS[column].heading).join(', ');
