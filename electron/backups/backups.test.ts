import {
  appendFileSync,
  closeSync,
  mkdirSync,
  openSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { tone } from '../../shared/audio/tone.testing.ts';
import { jobContext } from '../jobs/job-context.ts';
import { openProject, withProject } from '../project/open-project.ts';
import { testProject } from '../project/project.testing.ts';
import { allLines } from '../script/list-lines.ts';
import { testServer } from '../server/server.testing.ts';
import { audioOfTake } from '../takes/list-takes.ts';
import { audioPath } from '../takes/take-audio.ts';
import { verdictChanges } from '../takes/take-changes.ts';
import { backUp, listBackups } from './backups.ts';
import { backUpTask } from './keeper.ts';
import { restoreTask } from './restore.ts';
import { verifyTask } from './verify.ts';

afterEach(() => void vi.useRealTimers());

/** A closed project with one take from before its last backup, and one from after. */
async function workedOn() {
  const { project, db, record, decide } = await testProject({ 2: ['One.', 'Two.', 'Three.'] });
  const { folder } = project;
  await record('2/0', tone(200));
  backUp(db, folder);
  appendFileSync(join(folder, 'backups/journal.jsonl'), '\n{"scenes":[{"id":"torn by a cra');
  await decide(verdictChanges(db, '2/1', await record('2/1', tone(300)), { kind: 'approved' }));
  await project.close();
  return { folder, database: join(folder, 'project.sqlite') };
}

const statusesIn = (folder: string) =>
  withProject(folder, ({ db }) => allLines(db).map(({ status }) => status));

function scribbleOn(file: string): void {
  const handle = openSync(file, 'r+');
  const { size } = statSync(file);
  writeSync(handle, Buffer.alloc(size / 2, 0x5a), 0, size / 2, size / 2);
  closeSync(handle);
}

test.each([
  ['overwritten', (file) => writeFileSync(file, 'x'.repeat(5000))],
  ['half overwritten', scribbleOn],
  ['deleted', rmSync],
])('a database that was %s comes back with the work done since its backup', async (_, spoil) => {
  const { folder, database } = await workedOn();
  spoil(database);
  await expect(verifyTask(folder, jobContext())).rejects.toThrow('cuebooth restore');
  expect(restoreTask({ folder }, jobContext())).toMatchObject({ takes: 1 });
  expect(await statusesIn(folder)).toEqual(['recorded', 'approved', 'unrecorded']);
  expect(await verifyTask(folder, jobContext())).toEqual([]);
});

test('a damaged backup is passed over, and the takes return even without their script', async () => {
  const { folder, database } = await workedOn();
  const [newest] = listBackups(folder);
  for (const file of [database, newest.file]) scribbleOn(file);
  expect(restoreTask({ folder }, jobContext())).toMatchObject({ takes: 2 });
  expect(await statusesIn(folder)).toEqual(['recorded', 'approved']);
});

test('a journal that cannot be read stops a restore, which would lose its takes', async () => {
  const { folder } = await workedOn();
  const journal = join(folder, 'backups/journal.jsonl');
  rmSync(journal);
  mkdirSync(journal);
  expect(() => restoreTask({ folder }, jobContext())).toThrow(`Cannot read ${journal}`);
  expect(await statusesIn(folder)).toEqual(['recorded', 'approved', 'unrecorded']);
});

test('a damaged database is noticed, and never becomes a backup', async () => {
  const { folder, database } = await workedOn();
  const before = listBackups(folder);
  scribbleOn(database);
  expect(await backUpTask(folder)).toEqual({ damaged: true });
  expect(listBackups(folder)).toEqual(before);
});

test('the last three backups are kept, and one from each of the last five days', async () => {
  vi.setSystemTime('2030-01-01T08:00Z');
  const { project, db } = await testProject();
  for (const day of [1, 2, 3, 4, 5, 9]) {
    for (const hour of [10, 11, 12, 13]) {
      vi.setSystemTime(`2030-01-0${day}T${hour}:00Z`);
      backUp(db, project.folder);
    }
  }
  expect(listBackups(project.folder).map(({ made }) => made.toISOString().slice(8, 13))).toEqual([
    '09T13',
    '09T12',
    '09T11',
    '05T13',
    '04T13',
    '03T13',
    '02T13',
  ]);
});

test('missing and altered audio is named with its line', async () => {
  const { project, db, record } = await testProject({ 2: ['One.', 'Two.', 'Three.'] });
  const fileOf = async (line, hertz) =>
    audioPath(project.folder, audioOfTake(db, await record(line, tone(hertz))).hash);
  rmSync(await fileOf('2/0', 200));
  appendFileSync(await fileOf('2/1', 300), 'x');
  await fileOf('2/2', 400);
  const findings = await verifyTask(project.folder, jobContext());
  expect(findings.toSorted((a, b) => a.line.localeCompare(b.line))).toMatchObject([
    { line: '2/0', message: expect.stringContaining('is missing. Restore it') },
    { line: '2/1', message: expect.stringContaining('altered or damaged') },
  ]);
});

test('a project is open in one studio at a time, and is not restored under it', async () => {
  const { folder } = await workedOn();
  const [first, second] = [await testServer(folder), await testServer()];
  await expect(second.call('project.open', { folder })).rejects.toThrow('already open in another');
  expect(() => restoreTask({ folder }, jobContext())).toThrow('already open in another');
  await first.call('project.open', { folder });
  await first.call('project.close');
  await second.call('project.open', { folder });
  expect(await second.call('studio.state')).toMatchObject({ project: { folder } });
});

test("a studio notices another program's changes", async () => {
  const { folder } = await workedOn();
  const { studio } = await testServer(folder);
  const noticed = new Promise((resolve) => studio.listen(resolve));
  const other = openProject(folder);
  await other.write((db) => db.exec('UPDATE project SET clock = clock + 1'));
  await other.close();
  expect(await noticed).toEqual({ type: 'changed' });
});
