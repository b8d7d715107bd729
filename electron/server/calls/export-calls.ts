import { z } from 'zod';
import { exportRequest } from '../../../shared/api/export.ts';
import { filePath } from '../../../shared/api/files.ts';
import { checkInWorker, reportOf } from '../../export/check-project.ts';
import { exportMod } from '../../export/export-mod.ts';
import { modFolderIn, modFolderOf, showModFolder } from '../../export/mod-folder.ts';
import { typedPath } from '../../files/browse.ts';
import { call } from './call.ts';

export const exportCalls = {
  'export.folder': call(
    z.object({ chosen: filePath.optional() }),
    ({ project, settings }, { chosen }) =>
      chosen === undefined ? modFolderOf(project, settings) : modFolderIn(project, chosen),
  ),
  'export.check': call(exportRequest.omit({ zip: true }), async ({ project }, request) =>
    reportOf(await checkInWorker(project, { ...request, folder: typedPath(request.folder) })),
  ),
  'export.run': call(exportRequest, (studio, request) =>
    studio.jobs.start('Exporting the mod', async (job) => {
      const folder = typedPath(request.folder);
      const report = await exportMod(studio.project, { ...request, folder }, job);
      studio.remember({ modFolder: report.folder });
      return report;
    }),
  ),
  'export.show': call(z.object({}), showModFolder),
};
