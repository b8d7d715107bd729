import { z } from 'zod';
import { exportRequest } from '../../../shared/api/export.ts';
import { exportMod } from '../../export/export-mod.ts';
import { modFolderOf, showModFolder } from '../../export/mod-folder.ts';
import { typedPath } from '../../files/browse.ts';
import { call } from './call.ts';

export const exportCalls = {
  'export.folder': call(z.object({}), ({ project, settings }) => modFolderOf(project, settings)),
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
