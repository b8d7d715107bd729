import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { changesTo } from '../../../shared/script/decision.ts';
import { scratchFolder } from '../../files/scratch.testing.ts';
import { jobContext } from '../../jobs/job-context.ts';
import { testProject } from '../../project/project.testing.ts';
import { csv, rowsIn, type Rows } from './csv.testing.ts';
import { exportTask } from './export-sheet.ts';
import { importTask } from './import-sheet.ts';

/** Lines 2/0 to 2/3, of which 2/0 and 2/3 share a recording. Bo plays Odo. */
export async function sheetProject() {
  const work = await testProject({
    2: ['Odo: Good morning.', 'Mira: The café is shut.', 'Odo: =1+1', 'Odo: Good morning.'],
  });
  await work.decide(changesTo('character', 'Odo', { actor: 'Bo' }));
  const { folder } = work.project;
  const scratch = scratchFolder();
  const write = async (name: string, filter = {}) =>
    (await exportTask({ folder, file: join(scratch, name), ...filter }, jobContext())).file;
  const read = (file: string, options = {}) =>
    importTask({ folder, file, author: 'Ann', ...options }, jobContext());
  let sheets = 0;
  return {
    ...work,
    scratch,
    write,
    read,
    rows: async (filter = {}) => rowsIn(await write(`${++sheets}.csv`, filter)),
    /** Imports, and gives each edit and problem as a line. */
    async bring(content: Rows | string | Uint8Array, options = {}) {
      const file = join(scratch, 'returned.csv');
      writeFileSync(file, Array.isArray(content) ? csv(content) : content);
      const { report, undo } = await read(file, options);
      return {
        undo,
        remarks: report.remarks,
        edits: report.edits.map(({ what, to }) => `${what}: ${to}`),
        problems: report.problems.map(({ place, message }) => `${place}: ${message}`),
      };
    },
  };
}
