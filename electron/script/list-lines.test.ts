import { expect, test } from 'vitest';
import { scratchFolder } from '../files/scratch.testing.ts';
import { jobContext } from '../jobs/job-context.ts';
import { mes, testProject } from '../project/project.testing.ts';
import { findLine } from './find-line.ts';
import { importScript } from './import-script.ts';
import { lineChanges } from './line-changes.ts';
import { lineDetail } from './line-detail.ts';
import { allLines, indexOfLine, pageOfLines, stepLine } from './list-lines.ts';
import { overviewOf } from './overview.ts';

const ZONES = {
  2: ['Odo: L’Été est là, mon cœur.', 'Sedge: 100% soup_stock, "fresh"', '猫がいる', 'Odo: Go.'],
  22: ['Odo: One[PAGE]Two', ...Array.from({ length: 10 }, () => 'Filler.')],
};

test.each([
  ["l'ete", ['2/0']],
  ['COEUR  mon', ['2/0']],
  ['猫', ['2/2']],
  ['go', ['2/3']],
  ['%', ['2/1']],
  ['*', []],
  ['?', []],
  ['[a', []],
  ['go o', ['2/3']],
  ['いる', ['2/2']],
  ['る', ['2/2']],
  ['mon l', ['2/0']],
  ['soup_stock', ['2/1']],
  ['"fresh', ['2/1']],
  ['soup OR NOT * \0', []],
  ["'; DROP TABLE lines; --", []],
  ['2/1', ['2/1']],
  ['22/1', ['22/1']],
  ['22/0', ['22/0_P0', '22/0_P1']],
  ['Voices\\US\\2\\va_3', ['2/3']],
])('searching for %j finds %j', async (search, ids) => {
  const { db } = await testProject(ZONES);
  expect(allLines(db, { search }).map(({ id }) => id)).toEqual(ids);
});

test('filters combine, and pages follow reading order', async () => {
  const { db, record } = await testProject(ZONES);
  await record('2/3');
  const filter = { speaker: 'Odo', branch: ['Prima Vista'] };
  expect(pageOfLines(db, filter, 1, 5)).toMatchObject({ total: 2, rows: [{ id: '2/3' }] });
  expect(pageOfLines(db, { ...filter, statuses: ['unrecorded'] }, 0, 5).rows).toMatchObject([
    { id: '2/0' },
  ]);
  expect([indexOfLine(db, filter, '2/3'), indexOfLine(db, filter, '2/1')]).toEqual([1, null]);
});

test('stepping finds the nearest line of the filter, from any line', async () => {
  const { db } = await testProject({ 2: ZONES[2] });
  const odo = { speaker: 'Odo' };
  expect(stepLine(db, odo, '2/1', 'next')).toBe('2/3');
  expect(stepLine(db, odo, '2/1', 'previous')).toBe('2/0');
  expect(stepLine(db, odo, '2/3', 'next')).toBeNull();
  expect(stepLine(db, odo, null, 'next')).toBe('2/0');
});

test("a line's context ends with its scene", async () => {
  const { project } = await testProject(ZONES);
  expect(lineDetail(project, '2/3')).toMatchObject({
    before: [{ id: '2/1' }, { id: '2/2' }],
    after: [],
    lookup: { file: 'Voices/US/2/va_3' },
  });
});

test('the overview counts by scene and by speaker', async () => {
  const { db, record } = await testProject({ 2: ZONES[2] });
  await record('2/0');
  expect(overviewOf(db)).toMatchObject({
    scenes: [{ path: ['Prima Vista'], tally: { recorded: 1, unrecorded: 3 } }],
    speakers: [
      { name: null, tally: { unrecorded: 1 } },
      { name: 'Odo', tally: { recorded: 1, unrecorded: 1 } },
      { name: 'Sedge', tally: { unrecorded: 1 } },
    ],
  });
});

test('a typed ID forgives letter case, and is never guessed', async () => {
  const { db } = await testProject(ZONES);
  expect(findLine(db, '22/0_p1').id).toBe('22/0_P1');
  expect(() => findLine(db, '22/0')).toThrow(/Did you mean.*22\/0_P0.*22\/0_P1/s);
});

test('a cancelled import leaves the script as it was', async () => {
  const { project, db } = await testProject({ 2: ['Old.'] });
  const messages = Array.from({ length: 10_000 }, (_, n) => `New ${n}.`);
  const controller = new AbortController();
  const job = jobContext(controller.signal, (_done, _total, label) => {
    if (label.startsWith('Saving lines')) controller.abort();
  });
  const folder = scratchFolder({ '2.mes': mes(...messages), '3.mes': mes(...messages) });
  await expect(importScript(project, { paths: [folder] }, job)).rejects.toThrow('aborted');
  expect(allLines(db).map(({ text }) => text)).toEqual(['Old.']);
});

test('totals from the tallies equal the lines listed, whatever has happened to them', async () => {
  const { db, record, decide, importZones } = await testProject(ZONES);
  await record('2/0');
  await decide(lineChanges(db, ['22/1', '22/2'], { speaker: 'Odo' }));
  await decide(lineChanges(db, ['22/2'], { skipped: true }));
  await importZones({ 2: ZONES[2].slice(0, 3) });
  const filters = [
    {},
    { speaker: 'Odo' },
    { speaker: null },
    { branch: ['Prima Vista'] },
    { statuses: ['recorded', 'skipped'] },
  ];
  const pages = filters.map((filter) => pageOfLines(db, filter, 0, 99));
  expect(pages.map(({ total }) => total)).toEqual([15, 5, 9, 3, 2]);
  expect(pages.map(({ rows }) => rows.length)).toEqual([15, 5, 9, 3, 2]);
});

test('a search that stops early counts only lines that meet the other filters', async () => {
  const { db, record } = await testProject(ZONES);
  await record('22/9');
  const search = { search: 'filler', firstMatches: 3 };
  expect(pageOfLines(db, search, 0, 99).total).toBe(3);
  expect(pageOfLines(db, { ...search, statuses: ['recorded'] }, 0, 99).rows).toMatchObject([
    { id: '22/9' },
  ]);
});

test('the start of every file name stops early too, and a whole one is still found', async () => {
  const { db } = await testProject(ZONES);
  const found = (search) => pageOfLines(db, { search, firstMatches: 2, speaker: null }, 0, 99).rows;
  expect(found('Voices/US')).toMatchObject([{ id: '2/2' }, { id: '22/1' }]);
  expect(found('22/1')).toMatchObject([{ id: '22/1' }]);
  expect(found('Voices/US/22/va_9')).toMatchObject([{ id: '22/9' }]);
});

test('two letters are found whether few lines have them or thousands', async () => {
  const { db } = await testProject({ 2: ['Zq', ...Array(1100).fill('Ho ho ho!')] });
  expect(pageOfLines(db, { search: 'zq' }, 0, 0).total).toBe(1);
  expect(pageOfLines(db, { search: 'ho' }, 0, 0).total).toBe(1100);
});
