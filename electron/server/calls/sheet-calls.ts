import { z } from 'zod';
import { SHEET_FORMATS, sheetFilter, sheetSource } from '../../../shared/api/sheets.ts';
import { jobContext } from '../../jobs/job-context.ts';
import { nextSheetFile } from '../../team/outbox.ts';
import { exportSheet } from '../../team/sheets/export-sheet.ts';
import { importSheet } from '../../team/sheets/import-sheet.ts';
import { call } from './call.ts';

export const sheetCalls = {
  'sheets.export': call(
    sheetFilter.extend({ format: z.enum(SHEET_FORMATS) }),
    ({ jobs, project }, { format, ...filter }) =>
      jobs.start('Making the sheet', (job) =>
        exportSheet(
          project,
          { ...filter, file: nextSheetFile(project, format, filter.actor) },
          job,
        ),
      ),
  ),
  'sheets.preview': call(sheetSource, ({ jobs, project }, source) =>
    jobs.start('Reading the sheet', async (job) => {
      const { report } = await importSheet(project, { ...source, author: null }, job);
      return report;
    }),
  ),
  /** Not a job, because the page's undo takes its step from a call's answer. */
  'sheets.apply': call(
    sheetSource.extend({ digest: z.string() }),
    async ({ project, author }, order) =>
      (await importSheet(project, { ...order, author }, jobContext())).undo,
  ),
};
