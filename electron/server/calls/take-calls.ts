import { z } from 'zod';
import { recordingStart, takeId } from '../../../shared/api/takes.ts';
import { capture } from '../../../shared/audio/capture.ts';
import { edit } from '../../../shared/audio/edit.ts';
import { changesTo, lineId, verdict } from '../../../shared/script/decision.ts';
import { checkWords } from '../../takes/check-words.ts';
import { strayTakes } from '../../takes/list-takes.ts';
import { moveChanges, pickChanges, verdictChanges } from '../../takes/take-changes.ts';
import { call } from './call.ts';

const takeOnLine = z.object({ line: lineId, take: takeId });

export const takeCalls = {
  'takes.pick': call(takeOnLine, (studio, { line, take }) =>
    studio.decide((db) => pickChanges(db, line, take)),
  ),
  'takes.judge': call(takeOnLine.extend({ verdict: verdict.nullable() }), (studio, input) =>
    studio.decide((db) => verdictChanges(db, input.line, input.take, input.verdict)),
  ),
  'takes.bin': call(z.object({ take: takeId, binned: z.boolean() }), (studio, { take, binned }) =>
    studio.decide(() => changesTo('take', take, { binned })),
  ),
  /** Null goes back to the automatic trim. */
  'takes.edit': call(z.object({ take: takeId, edit: edit.nullable() }), (studio, { take, edit }) =>
    studio.decide(() => changesTo('take', take, { edit })),
  ),
  'takes.move': call(takeOnLine, (studio, { line, take }) =>
    studio.decide((db) => moveChanges(db, take, line)),
  ),
  /** Answers whether the take fits a neighbouring line better than its own. */
  'takes.checkWords': call(
    z.object({ take: takeId }),
    async ({ project }, { take }) => (await checkWords(project, [take])).length > 0,
  ),
  'takes.strays': call(z.object({}), ({ project }) => strayTakes(project.db)),
  'recordings.start': call(recordingStart, ({ booth, project, author }, request) =>
    booth.start(project, request, author),
  ),
  'recordings.finish': call(
    z.object({ id: takeId, binned: z.boolean().default(false), capture: capture.optional() }),
    ({ booth, project }, { id, ...options }) => booth.finish(project, id, options),
  ),
  'recordings.unfinished': call(z.object({}), ({ booth, project }) => booth.unfinished(project)),
};
