import { z } from 'zod';
import { fileChoice, filePath } from '../../../shared/api/files.ts';
import { preferences } from '../../../shared/api/studio.ts';
import { listFolder, typedPath } from '../../files/browse.ts';
import { stateOf } from '../../studio/state.ts';
import { call } from './call.ts';

export const studioCalls = {
  'studio.state': call(z.object({}), stateOf),
  'studio.prefer': call(preferences.partial(), (studio, changes) => {
    studio.settings.update(changes);
    studio.emit({ type: 'changed' });
  }),
  'studio.forget': call(z.object({ folder: filePath }), (studio, { folder }) => {
    const recent = studio.settings.recent.filter((project) => project.folder !== folder);
    studio.settings.update({ recent });
    studio.emit({ type: 'changed' });
  }),
  'jobs.cancel': call(z.object({ job: z.uuid() }), ({ jobs }, { job }) => jobs.cancel(job)),
  'files.list': call(z.object({ path: z.string().max(4096) }), (_, { path }) => listFolder(path)),
  'files.choose': call(
    fileChoice,
    async ({ host }, choice) =>
      (await host.chooseFiles?.({
        ...choice,
        startIn: choice.startIn && typedPath(choice.startIn),
      })) ?? [],
  ),
};
