import { expect, test } from 'vitest';
import { phrase } from '../../shared/audio/mastering/voice.testing.ts';
import { stardew } from '../../shared/games/stardew/stardew.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { testProject, workOn } from '../project/project.testing.ts';
import { lineDetail } from '../script/line-detail.ts';
import { allLines } from '../script/list-lines.ts';
import { overviewOf } from '../script/overview.ts';
import { takeById } from '../takes/list-takes.ts';
import { verdictChanges } from '../takes/take-changes.ts';
import { batchOf, lastDecided, queueOf } from './queue.ts';
import { sceneScript } from './scene-script.ts';

const ZONE = ['Mira: Hello there.', 'Tobin: Good day.', 'Mira: Hello there.', 'Tobin: Farewell.'];
const RETAKE = { kind: 'retake', note: 'Slower' };
const APPROVED = { kind: 'approved' };
const WAITING = { waiting: true };

test('a shared recording is queued once, under its first line', async () => {
  const { db, record } = await testProject({ 47: ZONE, 71: ['Mira: Hello there.'] });
  await record('47/2');
  await record('47/1');
  expect(queueOf(db, WAITING)).toEqual(['47/0', '47/1']);
  expect(lastDecided(db).lines).toEqual([]);
});

test('a queue comes in parts, and a verdict between two of them shifts nothing', async () => {
  const { db, record, decide } = await testProject({ 47: ZONE });
  await record('47/0');
  const second = await record('47/1');
  await record('47/3');
  expect(queueOf(db, WAITING, { limit: 2 })).toEqual(['47/0', '47/1']);
  await decide(verdictChanges(db, '47/1', second, APPROVED));
  expect(queueOf(db, WAITING, { after: '47/1', limit: 2 })).toEqual(['47/3']);
});

test('an actor has the lines they play and those they recorded', async () => {
  const { db, project, record, decide } = await testProject({ 47: ZONE });
  await record('47/0');
  expect(overviewOf(db).actors).toEqual([]);
  await workOn(project, 'Bo').record('47/3');
  await decide(changesTo('character', 'Mira', { actor: 'Bo' }));
  expect(allLines(db, { actor: 'Bo' }).map(({ id }) => id)).toEqual(['47/0', '47/2', '47/3']);
  expect(queueOf(db, { actor: 'Ann' })).toEqual(['47/0']);
  expect(overviewOf(db).actors).toEqual(['Ann', 'Bo']);
});

test('the check filter follows a take’s edit', async () => {
  const { db, record, decide } = await testProject({ 47: ZONE });
  await record('47/0', { sampleRate: 48_000, samples: new Float32Array(48_000) });
  const take = await record('47/1', phrase());
  expect(queueOf(db, { check: 'silent' })).toEqual(['47/0']);
  expect(queueOf(db, { check: 'passed' })).toEqual(['47/1']);
  expect(batchOf(db, {}, ['47/0', '47/1']).map(({ passed }) => passed)).toEqual([false, true]);
  const edit = { ...takeById(db, take).edit, keep: { start: 0, end: 0.1 } };
  await decide(changesTo('take', take, { edit }));
  expect(queueOf(db, { check: 'failed' })).toEqual(['47/0', '47/1']);
});

test('a bulk action leaves alone what has been judged since the queue was made', async () => {
  const { db, record, decide } = await testProject({ 47: ZONE });
  const first = await record('47/2');
  await record('47/1');
  const ids = queueOf(db, WAITING);
  await record('47/3');
  await decide(verdictChanges(db, '47/0', first, RETAKE));
  expect(batchOf(db, WAITING, ids).map(({ line }) => line)).toEqual(['47/1']);
  expect(lastDecided(db).lines).toEqual(['47/0', '47/2']);
});

test('a retake of any take puts its line in retake, until a new take comes', async () => {
  const { db, record, decide, statuses, picked } = await testProject({ 47: ZONE });
  const [older, newer] = [await record('47/1'), await record('47/1')];
  await decide(verdictChanges(db, '47/1', newer, APPROVED));
  await decide(verdictChanges(db, '47/1', older, RETAKE));
  expect([statuses()['47/1'], picked('47/1')]).toEqual(['retake', older]);
  await record('47/1');
  expect(statuses()['47/1']).toBe('recorded');
});

test('changed words wait for review until they are sent back, and are never accepted by that', async () => {
  const { db, project, record, decide, importZones, statuses } = await testProject({ 47: ZONE });
  const take = await record('47/0');
  await importZones({ 47: ZONE.with(0, 'Mira: Hello again.') });
  expect(queueOf(db, WAITING)).toEqual(['47/0', '47/2']);
  expect(lineDetail(project, '47/0').stillReadThatWay).toBe(1);
  await decide(verdictChanges(db, '47/0', take, RETAKE));
  expect(queueOf(db, WAITING)).toEqual([]);
  expect(statuses()['47/0']).toBe('changed');
});

test('the options of a choice are alternatives, and pages are not', async () => {
  const { db, project } = await testProject({
    47: ['One.[PAGE]Two.', '[PCHC=2,1]Stay?\n[CHOO]Yes\nNo'],
  });
  const { lines } = sceneScript(project, allLines(db)[0].scene);
  expect(lines.map(({ text, alternative }) => [text, alternative])).toEqual([
    ['One.', null],
    ['Two.', null],
    ['Stay?', null],
    ['Yes', { place: 1, of: 2 }],
    ['No', { place: 2, of: 2 }],
  ]);
});

test('the texts of one Stardew Valley box are alternatives', () => {
  const box = (index, variant) =>
    stardew.momentOf({ origin: 'Odile', entry: 'Mon', address: { key: 'Mon', index, variant } });
  expect(box(0, 'male')).toEqual(box(0, 'female'));
  expect(box(0, 'male')).not.toEqual(box(1, 'male'));
});
