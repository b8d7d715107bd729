import { z } from 'zod';
import { queuePart, takeOnLine } from '../../../shared/api/review.ts';
import { lineFilter } from '../../../shared/api/script.ts';
import { lineId, verdict } from '../../../shared/script/decision.ts';
import { judgeMany } from '../../review/judge-many.ts';
import { batchOf, lastDecided, queueOf, queueRows } from '../../review/queue.ts';
import { sceneScript } from '../../review/scene-script.ts';
import { call } from './call.ts';

const ids = z.array(lineId);

export const reviewCalls = {
  'review.queue': call(
    queuePart.extend({ filter: lineFilter }),
    ({ project }, { filter, ...part }) => queueOf(project.db, filter, part),
  ),
  'review.rows': call(z.object({ ids: ids.max(1000) }), ({ project }, input) =>
    queueRows(project.db, input.ids),
  ),
  'review.batch': call(z.object({ filter: lineFilter, ids }), ({ project }, input) =>
    batchOf(project.db, input.filter, input.ids),
  ),
  'review.judge': call(
    z.object({ takes: z.array(takeOnLine), verdict }),
    ({ project, author }, order) => judgeMany(project, { ...order, author }),
  ),
  'review.lastDecided': call(z.object({}), ({ project }) => lastDecided(project.db)),
  'review.scene': call(z.object({ id: z.string() }), ({ project }, { id }) =>
    sceneScript(project, id),
  ),
};
