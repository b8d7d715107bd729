import { z } from 'zod';
import { addition } from '../../../shared/api/play-test.ts';
import { importRequest, lineFilter } from '../../../shared/api/script.ts';
import { changesTo, lineId, rulingOn, shortText } from '../../../shared/script/decision.ts';
import { typedPath } from '../../files/browse.ts';
import { additionChanges } from '../../play-test/additions.ts';
import { importScript } from '../../script/import-script.ts';
import { lineChanges } from '../../script/line-changes.ts';
import { lineDetail } from '../../script/line-detail.ts';
import {
  idsOfLines,
  indexOfLine,
  linesOfScene,
  pageOfLines,
  stepLine,
} from '../../script/list-lines.ts';
import { mergeChanges, mergedNames } from '../../script/merge-characters.ts';
import { overviewOf } from '../../script/overview.ts';
import { call } from './call.ts';

const range = z.object({ filter: lineFilter, offset: z.int().min(0), limit: z.int().min(0) });

export const scriptCalls = {
  'script.import': call(importRequest, ({ jobs, project, author }, { paths, answers }) =>
    jobs.start('Importing the script', (job) =>
      importScript(project, { paths: paths.map(typedPath), answers, author }, job),
    ),
  ),
  'script.overview': call(z.object({}), ({ project }) => overviewOf(project.db)),
  'lines.list': call(
    range.extend({ limit: range.shape.limit.max(5000) }),
    ({ project }, { filter, offset, limit }) => pageOfLines(project.db, filter, offset, limit),
  ),
  'lines.ids': call(range, ({ project }, { filter, offset, limit }) =>
    idsOfLines(project.db, filter, offset, limit),
  ),
  'lines.get': call(z.object({ id: lineId }), ({ project }, { id }) => lineDetail(project, id)),
  'lines.indexOf': call(
    z.object({ filter: lineFilter, id: lineId }),
    ({ project }, { filter, id }) => indexOfLine(project.db, filter, id),
  ),
  'lines.step': call(
    z.object({
      filter: lineFilter,
      from: lineId.nullable(),
      direction: z.enum(['next', 'previous']),
    }),
    ({ project }, { filter, from, direction }) => stepLine(project.db, filter, from, direction),
  ),
  /** With their addresses, from which a game's screens make variants. */
  'lines.ofScene': call(
    z.object({ scene: z.string(), entry: z.string().optional() }),
    ({ project }, { scene, entry }) => linesOfScene(project.db, scene, entry),
  ),
  'lines.add': call(addition, (studio, input) =>
    studio.decide(() => additionChanges(studio.project.game, input)),
  ),
  'scenes.decide': call(
    z.object({ id: z.string().max(2000), ruling: rulingOn('scene') }),
    (studio, { id, ruling }) => studio.decide(() => changesTo('scene', id, ruling)),
  ),
  'characters.decide': call(
    z.object({ name: shortText, ruling: rulingOn('character') }),
    (studio, { name, ruling }) => studio.decide(() => changesTo('character', name, ruling)),
  ),
  'characters.merge': call(
    z.object({ name: shortText.min(1), into: shortText.min(1).nullable() }),
    (studio, { name, into }) => studio.decide((db) => mergeChanges(db, name, into)),
  ),
  'characters.merged': call(z.object({}), ({ project }) => mergedNames(project.db)),
  'lines.decide': call(
    z.object({ ids: z.array(lineId), ruling: rulingOn('line') }),
    (studio, input) => studio.decide((db) => lineChanges(db, input.ids, input.ruling)),
  ),
};
