import { basename } from 'node:path';
import { z } from 'zod';
import { filePath } from '../../../shared/api/files.ts';
import { listBackups } from '../../backups/backups.ts';
import { restoreProject } from '../../backups/restore.ts';
import { verifyProject } from '../../backups/verify.ts';
import { needsRestoring } from '../../project/open-project.ts';
import { call } from './call.ts';

export const backupCalls = {
  'backups.list': call(z.object({ folder: filePath }), (_, { folder }) =>
    listBackups(folder).map(({ file, made }) => ({
      name: basename(file),
      made: made.toISOString(),
    })),
  ),
  'backups.needed': call(z.object({ folder: filePath }), (_, { folder }) => needsRestoring(folder)),
  /** Closes the project first if it is the open one. */
  'backups.restore': call(
    z.object({ folder: filePath, name: z.string().optional() }),
    async (studio, { folder, name }) => {
      if (studio.projectIfOpen?.folder === folder) await studio.closeProject();
      return studio.jobs.start('Restoring the project', (job) => restoreProject(folder, name, job));
    },
  ),
  'backups.verify': call(z.object({}), ({ jobs, project }) =>
    jobs.start('Checking the project', (job) => verifyProject(project, job)),
  ),
};
