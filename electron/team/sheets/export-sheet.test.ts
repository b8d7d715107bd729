import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changesTo } from '../../../shared/script/decision.ts';
import { withZip } from '../../files/zip.ts';
import { guarded } from './cell-text.ts';
import { csv, rowsIn } from './csv.testing.ts';
import { sheetProject } from './sheets.testing.ts';

test("an actor's sheet lists a shared recording once, with context and direction", async () => {
  const { rows, decide } = await sheetProject();
  await decide([
    ...changesTo('line', '2/2', { note: 'Dry' }),
    ...changesTo('line', '2/3', { note: 'Yawning' }),
  ]);
  expect(await rows({ actor: 'bo' })).toMatchObject([
    { ID: '#2/0', Actor: 'Bo', Hints: 'Also plays for 1 other line\nDirection there: Yawning' },
    { ID: '#2/2', Text: "'=1+1", Context: 'Mira: The café is shut.', Direction: 'Dry' },
  ]);
});

test('skipped lines are left out, and filters narrow the rest', async () => {
  const { rows, decide, record } = await sheetProject();
  await decide(changesTo('line', '2/2', { skipped: true }));
  await record('2/1');
  const ids = async (filter = {}) => (await rows(filter)).map(({ ID }) => ID);
  expect(await ids()).toEqual(['#2/0', '#2/1', '#2/3']);
  expect(await ids({ statuses: ['recorded'] })).toEqual(['#2/1']);
  expect(await ids({ speaker: 'odo' })).toEqual(['#2/0']);
  await expect(ids({ statuses: ['retake'] })).rejects.toThrow('No line fits');
});

test.each([
  ['=A1', "'=A1"],
  [' -loud', "' -loud"],
  ['@you', "'@you"],
  ['so;=A1', "so;'=A1"],
  ['3/4', "'3/4"],
  ['May 5', "'May 5"],
  ['true', "'true"],
  ["'Tis 3 miles off", "'Tis 3 miles off"],
])('in a CSV, %j is written as %j', (text, cell) => {
  expect(guarded(text)).toBe(cell);
});

test('a workbook has a tab per actor, text cells, a frozen header and a list of verdicts', async () => {
  const { write, decide } = await sheetProject();
  await decide(changesTo('character', 'Mira', { actor: 'All/lines' }));
  const [book, tab] = await withZip(await write('all.xlsx'), (entries) =>
    Promise.all(
      ['xl/workbook.xml', 'xl/worksheets/sheet1.xml'].map(async (part) =>
        String(await entries.find(({ name }) => name === part).read()),
      ),
    ),
  );
  expect(book.match(/(?<=<sheet [^>]*name=")[^"]*/g)).toEqual(['All lines', 'All lines 2', 'Bo']);
  expect(tab).toMatch(/state="frozen".*<autoFilter ref="A1:M5".*sqref="K2:K5".*"Approved,Retake"/);
  expect(tab).not.toContain('<f>');
});

test('markup in a note stays text on the page', async () => {
  const { write, decide } = await sheetProject();
  await decide(changesTo('line', '2/1', { note: '<script>go()</script>' }));
  await write('page.html');
  const page = readFileSync(await write('page.html'), 'utf8');
  expect(page).toContain('&lt;script&gt;go()&lt;/script&gt;');
});

test.each(['csv', 'xlsx', 'html'])("someone else's .%s is never replaced", async (format) => {
  const { write, scratch } = await sheetProject();
  const file = join(scratch, `mine.${format}`);
  writeFileSync(file, 'ID,Speaker\n2/0,Odo');
  await expect(write(`mine.${format}`)).rejects.toThrow('is not a Cuebooth sheet');
  expect(readFileSync(file, 'utf8')).toBe('ID,Speaker\n2/0,Odo');
});

test('a sheet of ours is replaced only once its edits are in the project', async () => {
  const { write, read } = await sheetProject();
  const file = await write('ours.csv');
  writeFileSync(file, csv(rowsIn(file).map((row) => ({ ...row, Direction: 'Softly' }))));
  await expect(write('ours.csv')).rejects.toThrow('Import it first');
  await read(file);
  expect(rowsIn(await write('ours.csv', { actor: 'Bo' }))).toHaveLength(2);
});
