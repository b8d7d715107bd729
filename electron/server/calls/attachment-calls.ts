import { z } from 'zod';
import { filePath } from '../../../shared/api/files.ts';
import { keepAttachment } from '../../attachments/keep-attachment.ts';
import { call } from './call.ts';

export const attachmentCalls = {
  /** The page then sets an item to the result, which can be undone like any other. */
  'attachments.keep': call(z.object({ path: filePath }), ({ jobs, project }, { path }) =>
    jobs.start('Adding the soundtrack', (job) =>
      keepAttachment({ projectFolder: project.folder, path }, job),
    ),
  ),
};
