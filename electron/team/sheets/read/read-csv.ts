import { CsvError, parse } from 'csv-parse/sync';
import { Refusal } from '../../../../shared/refusal.ts';
import { decodeSheet, type EncodingClues } from './code-page.ts';
import { headingsIn, HEADER_REACH } from './layout.ts';
import { MAX_COLUMNS, MAX_ROWS, type Workbook } from './tab.ts';

const SEPARATORS = [',', ';', '\t', '|'];
/** The parser builds a whole row before it can be cut to `MAX_COLUMNS`. */
const OVERLONG_ROW = /^.{1000001}/m;

function recordsOf(text: string, delimiter: string, to: number): string[][] {
  return parse(text, {
    delimiter,
    to,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
  });
}

/** The one that makes the most of a header. Counting would be misled by the commas of dialogue. */
function separatorOf(text: string): string {
  const lines = text.slice(0, 2 ** 16).split(/\r\n?|\n/, HEADER_REACH);
  const score = (separator: string): number =>
    Math.max(...lines.map((line) => headingsIn(line.split(separator))));
  return SEPARATORS.toSorted((a, b) => score(b) - score(a))[0] ?? ',';
}

export function readCsv(file: string, bytes: Uint8Array, clues: EncodingClues): Workbook {
  const { text, assumedEncoding } = decodeSheet(bytes, clues);
  const [declaration = '', declared] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(text) ?? [];
  // Old Windows programs end a file with a control character.
  const body = text.slice(declaration.length).replace(/\p{Cc}$/u, '');
  if (OVERLONG_ROW.test(body))
    throw new Refusal(
      `${file} has a row of over a million letters. Save it again from a spreadsheet.`,
    );
  let records: string[][];
  try {
    records = recordsOf(body, declared ?? separatorOf(body), MAX_ROWS + 1);
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    throw new Refusal(
      `${file} has a stray or unclosed quotation mark in row ${Number(cause.records) + 1}, or is cut short. ` +
        'Save it again from a spreadsheet.',
      { cause },
    );
  }
  if (records.length > MAX_ROWS)
    throw new Refusal(`${file} is too large to read. Split it into several files.`);
  const rows = records.map((cells, index) => ({
    number: index + 1,
    cells: cells.slice(0, MAX_COLUMNS),
  }));
  const remarks =
    assumedEncoding === null || clues.named !== undefined
      ? []
      : [
          `The file is not clean Unicode, and was read as ${assumedEncoding}. If letters look wrong, ` +
            'save it as "CSV UTF-8" or as .xlsx.',
        ];
  return { tabs: [{ name: null, rows }], remarks, lossy: assumedEncoding !== null };
}
