import { readFile } from 'node:fs/promises';
import { Refusal } from '../../../../shared/refusal.ts';
import { fileRefusal } from '../../../files/file-refusal.ts';
import { sizeOfFile } from '../../../files/size-of-file.ts';
import type { JobContext } from '../../../jobs/job-context.ts';
import type { EncodingClues } from './code-page.ts';
import { readCsv } from './read-csv.ts';
import { readXlsx } from './read-xlsx.ts';
import type { Workbook } from './tab.ts';

const MAX_MB = 100;
/** The container of `.xls` files and of workbooks with a password. */
const COMPOUND_FILE = 'd0cf11e0';
const ZIP = '504b0304';

async function bytesOf(file: string): Promise<Buffer> {
  try {
    const size = await sizeOfFile(file);
    if (size === 0) throw new Refusal(`${file} is empty. Save or download it again.`);
    if (size > MAX_MB * 2 ** 20)
      throw new Refusal(`${file} is over ${MAX_MB} MB. Split it into several files.`);
    return await readFile(file);
  } catch (error) {
    throw fileRefusal(error, `read ${file}`);
  }
}

/** The format is told by the content, whatever the file is called. */
export async function readWorkbook(
  file: string,
  clues: EncodingClues,
  job: JobContext,
): Promise<Workbook> {
  const bytes = await bytesOf(file);
  const signature = bytes.toString('hex', 0, 4);
  if (signature === COMPOUND_FILE) {
    throw new Refusal(
      `${file} is an old .xls workbook, or has a password. Save it as .xlsx or .csv, with no password.`,
    );
  }
  return signature === ZIP ? readXlsx(file, job) : readCsv(file, bytes, clues);
}
