import { z } from 'zod';
import { filePath } from '../../../shared/api/files.ts';
import { newProject } from '../../../shared/api/studio.ts';
import { change, changesTo, rulingOn } from '../../../shared/script/decision.ts';
import { typedPath } from '../../files/browse.ts';
import { createProject } from '../../project/create-project.ts';
import { unusedFolder } from '../../project/new-folder.ts';
import { sampleProject } from '../../project/sample.ts';
import { call } from './call.ts';

export const projectCalls = {
  /** Makes a folder named after the project inside `parent`. */
  'project.create': call(
    newProject.omit({ folder: true }).extend({ parent: filePath }),
    (studio, { parent, ...request }) => {
      const folder = unusedFolder(typedPath(parent), request.name ?? '');
      return studio.openProject(createProject({ ...request, folder }, studio.author));
    },
  ),
  'project.open': call(z.object({ folder: filePath }), (studio, { folder }) =>
    studio.openProject(folder),
  ),
  'project.openSample': call(z.object({ game: z.string() }), async (studio, { game }) =>
    studio.openProject(await sampleProject(game, studio.author)),
  ),
  'project.close': call(z.object({}), (studio) => studio.closeProject()),
  'project.decide': call(rulingOn('project'), async (studio, ruling) => {
    const undo = await studio.decide(() => changesTo('project', '', ruling));
    studio.remember();
    return undo;
  }),
  /** Every call that decides something returns the changes that undo it. This applies them. */
  'project.apply': call(z.object({ changes: z.array(change) }), (studio, { changes }) =>
    studio.decide(() => changes),
  ),
};
