import { z } from 'zod';
import { filePath } from '../../../shared/api/files.ts';
import { modFolderOf } from '../../export/mod-folder.ts';
import { typedPath } from '../../files/browse.ts';
import { followedLog, followLog } from '../../play-test/followed-log.ts';
import { logFileIn, logOf } from '../../play-test/log-file.ts';
import { reportInWorker } from '../../play-test/report.ts';
import { call } from './call.ts';

export const logCalls = {
  'log.guide': call(z.object({}), ({ project }) => {
    const { fileName, folderName, help, listsLines } = logOf(project);
    return { fileName, folderName, help, listsLines };
  }),
  /** Cheap enough to ask every second. */
  'log.followed': call(z.object({}), ({ project, settings }) => followedLog(project, settings)),
  'log.follow': call(z.object({ path: filePath }), async ({ project, settings }, { path }) => {
    const file = logFileIn(typedPath(path), logOf(project));
    // Read first, so that a file that is no log does not replace the one that is followed.
    await reportInWorker(project, { file, modFolder: modFolderOf(project, settings) });
    followLog(project, settings, file);
  }),
  'log.report': call(z.object({}), ({ project, settings }) => {
    const log = followedLog(project, settings);
    if (!log?.version) return null;
    return reportInWorker(project, { file: log.file, modFolder: modFolderOf(project, settings) });
  }),
};
