import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { tone } from '../../../shared/audio/tone.testing.ts';
import { encodeWav } from '../../../shared/audio/wav.ts';
import { changesTo } from '../../../shared/script/decision.ts';
import { commandLine } from '../../cli/cli.testing.ts';
import { scratchFolder } from '../../files/scratch.testing.ts';
import { jobContext } from '../../jobs/job-context.ts';
import { testProject } from '../../project/project.testing.ts';
import { allTakes, takeById } from '../../takes/list-takes.ts';
import { moveChanges } from '../../takes/take-changes.ts';
import { castChanges } from '../casting.ts';
import { addDelivery } from './add-delivery.ts';

const wav = (hertz) => encodeWav(tone(hertz, 1, 8000));

function zipOf(files) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

async function studio() {
  const work = await testProject({
    2: ['Mira: Lanterns out.', 'Odo: Not yet.', 'Mira: Lanterns out.'],
    4: ['Odo: Mind the rope.'],
  });
  const add = (paths, options = {}, job = jobContext()) =>
    addDelivery(
      work.project,
      { paths, author: 'Ann', approve: false, dryRun: false, ...options },
      job,
    );
  const pickedFile = (line) => takeById(work.db, work.picked(line)).fileName;
  return { ...work, add, pickedFile };
}

const outcomes = (files) =>
  Object.fromEntries(files.map(({ name, outcome }) => [name.split('/').at(-1), outcome]));

test('a zip is previewed, then added in order and credited to the cast', async () => {
  const { add, db, decide, project, pickedFile, statuses } = await studio();
  await decide(castChanges(db, 'Mira', 'Bea'));
  const zip = await zipOf({
    'day 1/2_0 - final.wav': wav(300),
    'day 1/2_0_take10.wav': wav(310),
    'day 1/2_0_take2.wav': wav(320),
    'day 1/4/va_0.wav': wav(330),
    'day 1/4/va_0 copy.wav': wav(330),
    'VA_0.wav': wav(340),
    '2_1.wav': 'not sound',
    'more.zip': 'PK',
    '__MACOSX/day 1/._2_0_take2.wav': 'litter',
    'day 1/Thumbs.db': 'litter',
    'notes.txt': 'litter',
  });
  const path = join(scratchFolder({ 'bea.zip': zip }), 'bea.zip');
  const expected = {
    '2_0 - final.wav': 'new',
    '2_0_take10.wav': 'new',
    '2_0_take2.wav': 'new',
    'va_0 copy.wav': 'new',
    'va_0.wav': 'known',
    'VA_0.wav': 'unplaced',
    '2_1.wav': 'bad',
    'more.zip': 'bad',
  };
  expect(outcomes(await add([path], { dryRun: true }))).toEqual(expected);
  expect([allTakes(db), readdirSync(join(project.folder, 'takes'))]).toEqual([[], []]);

  const files = await add([path], { approve: true });
  expect(outcomes(files)).toEqual(expected);
  expect(files.flatMap(({ problem }) => problem ?? [])).toEqual([
    expect.stringContaining(`${join(path, '2_1.wav')} is not audio`),
    `${join(path, 'more.zip')} is a zip in a zip. Unpack the outer one.`,
    `${join(path, 'VA_0.wav')} could be for more than one line: 2/0, 4/0.`,
  ]);
  expect(allTakes(db).map(({ fileName, actor }) => `${actor}: ${fileName}`)).toEqual([
    'Bea: 2_0_take2.wav',
    'Bea: 2_0_take10.wav',
    'Bea: 2_0 - final.wav',
    'Ann: va_0 copy.wav',
  ]);
  expect(pickedFile('2/2')).toBe('2_0 - final.wav');
  expect(statuses()).toMatchObject({ '2/0': 'approved', '2/1': 'unrecorded' });
  expect(readdirSync(project.cacheFolder)).toEqual([]);
});

test('files that come again stay binned, moved or where they were put', async () => {
  const { add, db, decide } = await studio();
  const files = { '2_0.wav': wav(300), '2_1.wav': wav(310), 'oops.wav': wav(320) };
  const folder = scratchFolder({ ...files, 'again.zip': await zipOf(files) });
  const [binned, moved] = await add([join(folder, '2_0.wav'), join(folder, '2_1.wav')]);
  const chosen = [{ file: join(folder, 'oops.wav'), line: '2/2' }];
  expect(outcomes(await add([folder], { chosen, actor: 'Cy' }))).toEqual({ 'oops.wav': 'new' });
  await decide([
    ...changesTo('take', binned.take, { binned: true }),
    ...moveChanges(db, moved.take, '4/0'),
  ]);
  const before = allTakes(db);
  const again = await add([join(folder, 'again.zip')]);
  expect(again.map(({ outcome, line }) => `${outcome} ${line.id}`)).toEqual([
    'known 2/0',
    'known 4/0',
    'known 2/2',
  ]);
  expect(allTakes(db)).toEqual(before);
});

test('an earlier take that comes late does not displace the final one', async () => {
  const { add, pickedFile, statuses } = await studio();
  const final = { '2_1 final.wav': wav(300) };
  await add([scratchFolder(final)]);
  await add([scratchFolder({ ...final, '2_1 take 1.wav': wav(310) })], { approve: true });
  expect([pickedFile('2/1'), statuses()['2/1']]).toEqual(['2_1 final.wav', 'approved']);
});

test('a final take that is a copy of an earlier one is added once, and picked', async () => {
  const { add, db, pickedFile } = await studio();
  await add([
    scratchFolder({ '2_1 v1.wav': wav(300), '2_1 v2.wav': wav(310), '2_1 final.wav': wav(300) }),
  ]);
  expect([allTakes(db).length, pickedFile('2/1')]).toEqual([2, '2_1 final.wav']);
});

test('a damaged zip, a missing file and a looping link keep nothing else out', async () => {
  const { add } = await studio();
  const folder = scratchFolder({ 'cut.zip': 'PK', 'day.bak/...2_1.wav': wav(300) });
  symlinkSync(folder, join(folder, 'loop'), 'junction');
  expect(outcomes(await add([folder, join(folder, 'gone.wav')]))).toEqual({
    '...2_1.wav': 'new',
    'cut.zip': 'bad',
    'gone.wav': 'bad',
  });
  await expect(add([scratchFolder({ '.DS_Store': '' })])).rejects.toThrow('There is no audio in');
});

test("a line's files are judged together, however many batches they fill", async () => {
  const { add, db, pickedFile } = await studio();
  const short = (hertz) => encodeWav(tone(hertz, 0.05, 8000));
  const takes = Array.from({ length: 45 }, (_, n) => [`2_1 take ${n + 1}.wav`, short(300 + n)]);
  const folder = scratchFolder({ ...Object.fromEntries(takes), '2_1 final.wav': short(300) });
  await add([folder], { approve: true });
  expect([allTakes(db).length, pickedFile('2/1')]).toEqual([45, '2_1 final.wav']);
});

test('a cancel leaves nothing unpacked', async () => {
  const { add, db, project } = await studio();
  const folder = scratchFolder({
    'a.zip': await zipOf({ '2_0.wav': wav(300), '2_1.wav': wav(310) }),
  });
  const stop = new AbortController();
  const job = jobContext(stop.signal, (done) => done === 1 && stop.abort());
  await expect(add([folder], {}, job)).rejects.toThrow('aborted');
  expect([allTakes(db), readdirSync(project.cacheFolder)]).toEqual([[], []]);
});

test('the command adds what it can, names the rest, and fails until all is placed', async () => {
  const { project } = await studio();
  const { run } = commandLine({ 'in/2-1.wav': wav(300), 'in/hello.wav': wav(310) });
  const first = await run('takes', 'add', project.folder, 'in');
  expect(first.exitCode).toBe(1);
  expect(first.stdout.split('\n')).toEqual([
    `added  2/1  ${join('in', '2-1.wav')}`,
    'Added 1 take to 1 line. 1 file could not be placed.',
  ]);
  expect(first.stderr).toContain('hello.wav is not named after any line.');
  const second = await run('takes', 'add', project.folder, 'in', '--line', '2/1', '--json');
  expect(second.exitCode).toBe(0);
  expect(JSON.parse(second.stdout)).toMatchObject([
    { outcome: 'known', line: '2/1' },
    { outcome: 'new', line: '2/1', problem: null },
  ]);
});
