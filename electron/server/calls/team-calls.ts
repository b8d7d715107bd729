import { rm } from 'node:fs/promises';
import { z } from 'zod';
import { filePath } from '../../../shared/api/files.ts';
import { packOptions } from '../../../shared/api/packs.ts';
import { changesTo, rulingOn, shortText } from '../../../shared/script/decision.ts';
import { castOf } from '../../team/cast.ts';
import { castChanges, removalChanges } from '../../team/casting.ts';
import { nextPackFile, outboxOf } from '../../team/outbox.ts';
import { mergePack } from '../../team/packs/merge-pack.ts';
import { homeOfPack } from '../../team/packs/pack-home.ts';
import { sendPack } from '../../team/packs/send-pack.ts';
import { unsentTakes } from '../../team/packs/exchanged.ts';
import { call } from './call.ts';

const name = shortText.min(1);

/** Any name, since a take may have been made under none. */
const decideOnActor = call(
  z.object({ name: shortText, ruling: rulingOn('actor') }),
  (studio, input) => studio.decide(() => changesTo('actor', input.name, input.ruling)),
);

export const teamCalls = {
  'cast.overview': call(z.object({}), ({ project }) => castOf(project)),
  'cast.assign': call(
    z.object({ character: z.string(), actor: name.nullable() }),
    (studio, input) => studio.decide((db) => castChanges(db, input.character, input.actor)),
  ),
  'cast.describeActor': decideOnActor,
  'actors.decide': decideOnActor,
  'cast.removeActor': call(z.object({ name }), (studio, input) =>
    studio.decide((db) => removalChanges(db, input.name)),
  ),
  'packs.unsent': call(z.object({}), ({ project }) => unsentTakes(project.db)),
  'packs.send': call(packOptions, ({ jobs, project, author }, options) =>
    jobs.start('Making the pack', async (job) => {
      const file = nextPackFile(project, options.actor);
      const sent = await sendPack(project, { ...options, file, from: author }, job);
      // It would be the newest file in the outbox, and be sent in place of the real one.
      if (sent.empty) await rm(file);
      return sent;
    }),
  ),
  'packs.showOutbox': call(z.object({}), ({ project, host }) => host.showFolder(outboxOf(project))),
  'packs.merge': call(
    z.object({ file: filePath, dryRun: z.boolean() }),
    ({ jobs, project }, order) =>
      jobs.start(order.dryRun ? 'Checking the pack' : 'Merging the pack', (job) =>
        mergePack(project, order, job),
      ),
  ),
  'packs.findHome': call(z.object({ file: filePath }), (studio, { file }) => {
    studio.offerPack(null);
    return studio.jobs.start('Opening the pack', (job) => homeOfPack(file, studio.settings, job));
  }),
};
