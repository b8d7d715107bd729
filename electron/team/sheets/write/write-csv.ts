import { stringify } from 'csv-stringify/sync';
import { guarded } from '../cell-text.ts';
import { COLUMN_ORDER, COLUMNS, type SheetRow } from '../columns.ts';

/**
 * Excel splits at semicolons where a comma is the decimal sign. A `sep=` line would settle it, but
 * makes Excel ignore the byte-order mark that tells it the file is UTF-8.
 */
function localSeparator(): string {
  return (0.5).toLocaleString().includes(',') ? ';' : ',';
}

export function csvOf(rows: SheetRow[]): string {
  const records = rows.map((row) =>
    COLUMN_ORDER.map((column) => {
      // A marked ID and a file name are never taken for values.
      const plain = (column === 'id' || column === 'fileName') && !/[;,\t]/.test(row[column]);
      return plain ? row[column] : guarded(row[column].replaceAll('\0', ''));
    }),
  );
  return stringify([COLUMN_ORDER.map((column) => COLUMNS[column].heading), ...records], {
    bom: true,
    delimiter: localSeparator(),
    quoted_string: true,
    record_delimiter: 'windows',
  });
}
