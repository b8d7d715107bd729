import { z } from 'zod';
import { adoptRequest, installRequest } from '../../../shared/api/install.ts';
import { typedPath } from '../../files/browse.ts';
import { adoptMod } from '../../install/adopt-mod.ts';
import { findGame, installOf } from '../../install/find-game.ts';
import { installMod } from '../../install/install-mod.ts';
import { call } from './call.ts';

export const installCalls = {
  'install.guide': call(z.object({}), ({ project }) => {
    const { gameFolderHint, effect, modFolderHint } = installOf(project.game);
    return { gameFolderHint, effect, modFolderHint };
  }),
  'install.find': call(z.object({}), ({ project, settings }) => findGame(project.game, settings)),
  'install.run': call(installRequest, ({ jobs, project, settings }, request) =>
    jobs.start('Installing the mod', (job) =>
      installMod(project, settings, { ...request, gameFolder: typedPath(request.gameFolder) }, job),
    ),
  ),
  'adopt.run': call(adoptRequest, ({ jobs, project, author }, request) =>
    jobs.start(request.dryRun ? 'Reading the mod' : 'Adopting the mod', (job) =>
      adoptMod(project, { ...request, folder: typedPath(request.folder), author }, job),
    ),
  ),
};
