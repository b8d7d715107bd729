import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';

export type Rows = Record<string, string>[];

export function rowsIn(file: string): Rows {
  const text = readFileSync(file, 'utf8');
  return parse(text, { bom: true, columns: true, delimiter: text.charAt('\ufeff"ID"'.length) });
}

export function csv(rows: Rows, delimiter = ','): string {
  return stringify(rows, { header: true, delimiter });
}
