import { readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contentsOf, filesIn } from '../../electron/export/writer/export.testing.ts';
import { scratchFolder, writeFiles } from '../../electron/files/scratch.testing.ts';
import { createProject } from '../../electron/project/create-project.ts';
import { openDatabase } from '../../electron/project/database.ts';
import { formatOf, migrate } from '../../electron/project/migrate.ts';
import { start as firstFormat } from '../../electron/project/migrations/001-start.ts';
import { withProject } from '../../electron/project/open-project.ts';
import { mes, workOn } from '../../electron/project/project.testing.ts';
import { allLines } from '../../electron/script/list-lines.ts';
import { overviewOf } from '../../electron/script/overview.ts';
import { allTakes } from '../../electron/takes/list-takes.ts';
import { tone } from '../../shared/audio/tone.testing.ts';
import { succeed } from './command.testing.ts';
import { copyOf, rehearse } from './kills.testing.ts';

const COMMIT = 'in transaction: COMMIT';
const VOICES = 'StreamingAssets/Assets/Resources/Sounds/Voices/US/2';

function record(cwd: string, pitches: Record<string, number>) {
  return withProject(join(cwd, 'project'), async (project) => {
    for (const [line, hertz] of Object.entries(pitches)) {
      await workOn(project, 'Ann').record(line, tone(hertz));
    }
  });
}

/** A folder with a project of three lines, of which the first has a take. */
async function startingPoint(): Promise<string> {
  const cwd = scratchFolder();
  await withProject(
    createProject({ folder: join(cwd, 'project'), game: 'ff9' }, 'Ann'),
    (project) =>
      workOn(project, 'Ann').importZones({ 2: ['Odo: Ring it.', 'Odo: Louder.', 'Wren: I am.'] }),
  );
  await record(cwd, { '2/0': 220 });
  return cwd;
}

/** Read from a copy, so that the next command finds the project just as the kill left it. */
function stateOf(cwd: string) {
  return withProject(copyOf(join(cwd, 'project')), ({ db }) => ({
    lines: allLines(db).map(({ id, text, status }) => `${id} ${status} ${text}`),
    takes: allTakes(db).map(({ id }) => id),
    overview: overviewOf(db),
    found: allLines(db, { search: 'm.' }).map(({ id }) => id),
    workloads: db.prepare('SELECT * FROM workloads').all(),
  }));
}

async function expectSound(cwd: string): Promise<void> {
  expect(await succeed(copyOf(cwd), ['check', 'project'])).toMatch(/^0 errors/m);
}

/** For a command whose work is its last transaction. Returns the steps at which it was killed. */
async function expectAllOrNothing(start: string, { finished, steps, kills }, ...moments: number[]) {
  const [before, after] = [await stateOf(start), await stateOf(finished)];
  const commit = steps.lastIndexOf(COMMIT);
  const reached = [];
  for await (const { cwd, killAt, step, label, repeat } of kills(...moments, commit, commit + 1)) {
    expect(await stateOf(cwd), label).toEqual(killAt <= commit ? before : after);
    await expectSound(cwd);
    await repeat();
    expect(await stateOf(cwd), label).toEqual(after);
    const audio = (folder: string) => filesIn(join(folder, 'project', 'takes'));
    expect(audio(cwd), label).toEqual(audio(finished));
    reached.push(step);
  }
  return reached;
}

test('a killed import leaves the old script or the new one', async () => {
  const start = await startingPoint();
  writeFiles(start, {
    'script/2.mes': mes('Odo: Ring it twice.', 'Odo: Louder.'),
    'script/3.mes': mes('Wren: The rope broke.'),
  });
  const run = await rehearse(start, ['import', 'project', 'script']);
  expect((await stateOf(run.finished)).lines).toEqual([
    '2/0 changed Ring it twice.',
    '2/1 unrecorded Louder.',
    '3/0 unrecorded The rope broke.',
  ]);
  expect(await expectAllOrNothing(start, run)).toContain(COMMIT);
});

test('a killed merge brings all of a pack or none of it', async () => {
  const start = await startingPoint();
  const theirs = copyOf(start);
  await record(theirs, { '2/1': 330, '2/2': 440 });
  await succeed(theirs, ['pack', 'send', 'project', join(start, 'new.cuepack')]);
  const run = await rehearse(start, ['pack', 'merge', 'project', 'new.cuepack']);
  expect((await stateOf(run.finished)).takes).toHaveLength(3);
  const lastAudio = run.steps.findLastIndex((step) => /^rename: .*\.wav/.test(step));
  expect(await expectAllOrNothing(start, run, lastAudio)).toEqual(
    expect.arrayContaining([COMMIT, expect.stringMatching(/^rename: /)]),
  );
});

/** Leaves the project in the first format. */
function putInFirstFormat(file: string): void {
  const db = openDatabase(`${file}.first`, { create: true });
  migrate(db, [firstFormat]);
  db.prepare('ATTACH ? AS newest').run(file);
  for (const table of 'project scenes lines takes decisions line_states take_states'.split(' ')) {
    const columns = db.pragma(`main.table_info(${table})`).map(({ name }) => name);
    db.exec(`INSERT INTO main.${table} SELECT ${columns.join()} FROM newest.${table}`);
  }
  db.exec(`INSERT INTO main.line_search (rowid, words, ref)
    SELECT rowid, rtrim(words, char(10)), ref FROM newest.line_search`);
  db.close();
  renameSync(`${file}.first`, file);
}

function schemaOf(cwd: string) {
  const db = openDatabase(join(copyOf(join(cwd, 'project')), 'project.sqlite'));
  const schema = { format: formatOf(db), sql: db.prepare('SELECT sql FROM sqlite_schema').all() };
  db.close();
  return schema;
}

test('a killed migration leaves the old format or the new one', async () => {
  const start = await startingPoint();
  const [content, newest] = [await stateOf(start), schemaOf(start)];
  putInFirstFormat(join(start, 'project', 'project.sqlite'));
  const first = schemaOf(start);
  expect(first.format).toBe(1);
  const { steps, kills } = await rehearse(start, ['lines', 'project']);
  const commit = steps.indexOf(COMMIT);
  expect(steps[commit - 1]).toMatch(/^in transaction/);
  for await (const { cwd, killAt, label, repeat } of kills(commit - 1, commit + 1)) {
    expect(schemaOf(cwd), label).toEqual(killAt <= commit ? first : newest);
    await expectSound(cwd);
    expect(await repeat()).toContain('Louder.');
    expect(schemaOf(cwd), label).toEqual(newest);
    expect(await stateOf(cwd), label).toEqual(content);
  }
});

test('a killed export leaves the old mod or the new one', async () => {
  const start = await startingPoint();
  const args = ['export', 'project', 'mods/Voices', '--include-unreviewed'];
  const modIn = (cwd: string) => contentsOf(join(cwd, 'mods', 'Voices'));
  await succeed(start, args);
  writeFiles(start, { 'mods/Voices/notes.txt': 'mine' });
  await record(start, { '2/0': 330, '2/1': 440 });
  const { finished, steps, kills } = await rehearse(start, args);
  const [content, before, after] = [await stateOf(start), modIn(start), modIn(finished)];
  expect(after[`${VOICES}/va_0.ogg`]).not.toBe(before[`${VOICES}/va_0.ogg`]);
  expect(after).toMatchObject({ 'notes.txt': 'mine', [`${VOICES}/va_1.ogg`]: expect.any(String) });

  const swap = steps.indexOf('rename: Voices previous');
  for await (const { cwd, killAt, label, repeat } of kills(swap, swap + 1, swap + 2)) {
    expect(modIn(cwd), label).toEqual(killAt <= swap + 1 ? before : after);
    expect(await stateOf(cwd), label).toEqual(content);
    await expectSound(cwd);
    await repeat();
    expect(modIn(cwd), label).toEqual(after);
    expect(readdirSync(join(cwd, 'mods')), label).toEqual(['Voices']);
  }
});
