import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, resolve } from 'node:path';
import {
  SHEET_FORMATS,
  type SheetFilter,
  type SheetFormat,
  type WrittenSheet,
} from '../../../shared/api/sheets.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { writeDurably } from '../../files/durable.ts';
import { fileRefusal } from '../../files/file-refusal.ts';
import { inWorker } from '../../jobs/in-worker.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { detailsOf } from '../../project/details.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { planOfFile } from './import-sheet.ts';
import { recordingScript } from './write/recording-script.ts';
import { csvOf } from './write/write-csv.ts';
import { PAGE_MARK, pageOf } from './write/write-page.ts';
import { xlsxOf } from './write/write-xlsx.ts';

type Order = SheetFilter & { file: string };

function formatOf(file: string): SheetFormat {
  const format = SHEET_FORMATS.find((name) => extname(file).toLowerCase() === `.${name}`);
  if (!format) throw new Refusal(`Cannot write ${file}: end its name in .xlsx, .csv or .html.`);
  return format;
}

/** Only a sheet of ours is replaced, and only if nothing that was typed into it would be lost. */
async function refuseToLose(project: Project, file: string, job: JobContext): Promise<void> {
  const stranger = new Refusal(`${file} exists and is not a Cuebooth sheet. Choose another name.`);
  if (formatOf(file) === 'html') {
    const page = await readFile(file, 'utf8').catch(() => '');
    if (!page.slice(0, 500).includes(PAGE_MARK)) throw stranger;
    return;
  }
  const plan = await planOfFile(project, { file }, job).catch((error: unknown) => {
    throw error instanceof Refusal ? stranger : error;
  });
  if (!plan.exported) throw stranger;
  if (plan.edits.length + plan.problems.length > 0 || plan.hasExtras) {
    throw new Refusal(
      `${file} has entries that the project does not have. Import it first, choose another name, or delete it.`,
    );
  }
}

export function exportTask(
  { folder, file, ...filter }: Order & { folder: string },
  job: JobContext,
): Promise<WrittenSheet> {
  return withProject(folder, async (project) => {
    const format = formatOf(file);
    if (existsSync(file)) await refuseToLose(project, file, job);
    job.progress(0, 3, 'Gathering the lines');
    const script = project.db.transaction(recordingScript)(project.db, filter);
    job.progress(1, 3, 'Laying out the sheet');
    const content = await {
      xlsx: () => xlsxOf(script),
      csv: () => csvOf(script.rows),
      html: () => pageOf(script, { name: detailsOf(project).name, language: project.language.tag }),
    }[format]();
    job.progress(2, 3, 'Writing the sheet');
    await writeDurably(file, content).catch((error: unknown) => {
      throw fileRefusal(error, `write ${file}`);
    });
    return { file, lines: script.rows.length };
  });
}

export function exportSheet(
  project: Project,
  order: Order,
  job: JobContext,
): Promise<WrittenSheet> {
  const input = { ...order, file: resolve(order.file), folder: project.folder };
  return inWorker(import.meta.url, exportTask, input, job);
}
