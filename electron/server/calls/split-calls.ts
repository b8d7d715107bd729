import { z } from 'zod';
import { lineFilter } from '../../../shared/api/script.ts';
import { region, splitId, splitStart } from '../../../shared/api/split-session.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { lineId, shortText } from '../../../shared/script/decision.ts';
import { startSplit } from '../../split/session/intake.ts';
import { acceptSplit, matchSplit, openReview, saveRegions } from '../../split/session/review.ts';
import { promptsOf } from '../../split/session/script-entries.ts';
import { listSplits, removeSplit } from '../../split/session/split-folder.ts';
import type { Studio } from '../../studio/studio.ts';
import { call } from './call.ts';

const split = z.object({ id: splitId });

function refuseWhileRunning({ booth }: Studio, id: string): void {
  if (booth.isRunning(id)) throw new Refusal('That recording is still running. Stop it first.');
}

export const splitCalls = {
  'splits.list': call(z.object({}), async ({ project, booth }) =>
    (await listSplits(project.folder)).filter(({ id }) => !booth.isRunning(id)),
  ),
  'splits.prompts': call(
    z.object({ filter: lineFilter, from: lineId.nullable() }),
    ({ project }, { filter, from }) => promptsOf(project.db, filter, from),
  ),
  'splits.start': call(splitStart, startSplit),
  'splits.stop': call(split, ({ booth }, { id }) => booth.release(id)),
  'splits.match': call(split, (studio, { id }) => {
    refuseWhileRunning(studio, id);
    const { jobs, project } = studio;
    return jobs.start('Splitting the recording', (job) => matchSplit(project, id, job));
  }),
  'splits.open': call(split, ({ project }, { id }) => openReview(project, id)),
  'splits.save': call(split.extend({ regions: z.array(region) }), ({ project }, { id, regions }) =>
    saveRegions(project, id, regions),
  ),
  /** `keep` leaves the recording in the project. */
  'splits.accept': call(
    split.extend({ actor: shortText.min(1).optional(), keep: z.boolean() }),
    ({ jobs, project, author }, { actor = author, ...request }) =>
      jobs.start('Adding the takes', (job) => acceptSplit(project, { ...request, actor }, job)),
  ),
  'splits.discard': call(split, (studio, { id }) => {
    refuseWhileRunning(studio, id);
    return removeSplit(studio.project.folder, id);
  }),
};
