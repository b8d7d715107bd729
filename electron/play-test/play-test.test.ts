import { join } from 'node:path';
import { expect, test } from 'vitest';
import { logText, missed } from '../../shared/games/ff9/log/log.testing.ts';
import { variant, VILLAGE } from '../../shared/games/ff9/variants/variants.testing.ts';
import { allAdditions } from '../../shared/games/log.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { commandLine } from '../cli/cli.testing.ts';
import { scratchFolder } from '../files/scratch.testing.ts';
import { itemChanges } from '../items/items.ts';
import { mes, testProject } from '../project/project.testing.ts';
import { lineById } from '../script/list-lines.ts';
import { countStrayTakes } from '../takes/list-takes.ts';
import { additionChanges } from './additions.ts';
import { readLogText } from './log-file.ts';
import { reportOn } from './report.ts';

function logFile(content: string | Uint8Array): string {
  return join(scratchFolder({ 'Memoria.log': content }), 'Memoria.log');
}

function linesFor(project, ...messages: string[]) {
  return reportOn(project, {
    file: logFile(logText(...messages)),
    modFolder: join(project.folder, 'mod'),
  }).lines;
}

test('one recording of a moogle serves every zone, and outlives the removal of its variant', async () => {
  const { project, db, decide, record, picked } = await testProject({ 47: VILLAGE, 71: VILLAGE });
  const set = (...items) => decide(itemChanges(project.game, items));
  await set(variant(1, 'Kupple'), variant(1, 'Kupple', 71), variant(1, 'Mogwick'));
  const take = await record('47/1_Kupple');
  expect(['71/1_Kupple', '47/1_Mogwick', '47/1'].map(picked)).toEqual([take, null, null]);
  await set({ ...variant(1, 'Kupple'), value: null });
  expect(picked('71/1_Kupple')).toBe(take);
  await set({ ...variant(1, 'Kupple', 71), value: null });
  expect(countStrayTakes(db)).toBe(1);
  await set(variant(1, 'Kupple'));
  expect(picked('47/1_Kupple')).toBe(take);
});

test('actors’ variants share no recording, even when all are cast as one character', async () => {
  const { project, decide, record, picked } = await testProject({ 47: VILLAGE });
  const [line] = linesFor(
    project,
    missed('47/2', 'x', ['', '_ID5']),
    missed('47/2', 'x', ['', '_ID6']),
  );
  await decide(
    additionChanges(project.game, allAdditions(line.variants.map(({ addition }) => addition))),
  );
  await decide(
    ['47/2_ID5', '47/2_ID6'].flatMap((id) => changesTo('line', id, { speaker: 'Guard' })),
  );
  const take = await record('47/2_ID5');
  expect(['47/2', '47/2_ID5', '47/2_ID6'].map(picked)).toEqual([null, take, null]);
});

test('a line from the log gives way to the script, and keeps its take', async () => {
  const { project, db, decide, record, importZones } = await testProject({ 47: VILLAGE });
  const [line] = linesFor(project, missed('8/0', 'Odo\n“Brr.”'));
  await decide(additionChanges(project.game, line.addition));
  const take = await record('8/0');
  await importZones({ 8: ['Bellringer: Brr.'] });
  expect(lineById(db, '8/0')).toMatchObject({ speaker: 'Bellringer', hints: [], take });
});

test('a recorded line says why the game did not find it', async () => {
  const { project, decide, record } = await testProject({ 47: VILLAGE });
  await record('47/2');
  await decide(changesTo('take', await record('47/4'), { verdict: { kind: 'approved' } }));
  expect(
    linesFor(project, missed('47/6', 'x'), missed('47/4', 'x'), missed('47/2', 'x')).map(
      ({ reason }) => reason,
    ),
  ).toEqual([
    expect.stringContaining('not approved'),
    expect.stringContaining('not been exported'),
    null,
  ]);
});

test('half a character at the end does not spoil the rest', () => {
  expect(readLogText(logFile(Buffer.from('é\n“').subarray(0, -1)), 'windows-1252').text).toBe(
    'é\n',
  );
});

test('of a very long log, whole rows from its start and its end are read', () => {
  const file = logFile('one\ntwo\nthree\nfour\nfive\n');
  expect(readLogText(file, 'windows-1252', { start: 6, end: 8 })).toEqual({
    text: 'one\nfive\n',
    isWhole: false,
  });
});

test('the command lists what is missing, learns only when asked, and refuses other files', async () => {
  const { run, ok, json } = commandLine({
    '47.mes': mes(...VILLAGE),
    'game/Memoria.log': logText(
      missed('47/1', 'x', ['', '_Kupple', '_ID5']),
      missed('47/90', 'New!'),
    ),
  });
  await ok('new', 'p', '--game', 'ff9');
  await ok('import', 'p', '47.mes');
  expect(await json('log', 'p', 'game/Memoria.log')).toMatchObject([
    { id: '47/90', status: null, text: 'New!', file: 'Voices/US/47/va_90' },
    { id: '47/1', status: 'unrecorded', variants: ['47/1_ID5', '47/1_Kupple'] },
  ]);
  expect(await json('log', 'p', 'game', '--learn')).toMatchObject([
    { id: '47/90', status: 'unrecorded' },
    { id: '47/1_Kupple', speaker: 'Kupple' },
  ]);
  expect(await run('log', 'p', '47.mes')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('47.mes is not a Memoria log'),
  });
}, 60_000);
