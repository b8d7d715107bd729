import {
  appendFileSync,
  readdirSync,
  readFileSync,
  renameSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { trimmedTo } from '../../shared/audio/edit.ts';
import { encodeWav } from '../../shared/audio/wav.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { runFfmpeg } from '../audio/ffmpeg.ts';
import { testProject } from '../project/project.testing.ts';
import { audioOfTake, takesOfLine } from '../takes/list-takes.ts';
import { readAudio } from '../takes/take-audio.ts';
import { EditingFolder } from './editing-folder.ts';
import { originOf } from './ledger.ts';

const hum = (seconds: number, pitch = 0.05) => ({
  sampleRate: 16_000,
  samples: Float32Array.from(
    { length: seconds * 16_000 },
    (_, i) => Math.round(8000 * Math.sin(i * pitch)) / 0x8000,
  ),
});
const wav = (seconds: number, pitch?: number) => encodeWav(hum(seconds, pitch));

async function handedOut() {
  const studio = await testProject({ 2: ['Mira: Who left the gate open?', 'Tobin: Not I.'] });
  const [line, other] = Object.keys(studio.statuses());
  const take = await studio.record(line, hum(1));
  const folder = new EditingFolder(studio.project, () => {});
  const file = await folder.handOut(line, take);
  const look = async (times = 2, at = folder) => {
    for (let i = 0; i < times; i++) await at.look();
  };
  const lengths = (of = line) => takesOfLine(studio.db, of).map(({ duration }) => duration);
  return { ...studio, line, other, take, folder, file, look, lengths };
}

test('each save comes back as a take by the same actor, and the original stays', async () => {
  const { project, db, line, take, folder, file, look, lengths } = await handedOut();
  expect(file).toBe(join(project.folder, 'editing', 'Mira - Who left the gate open - take 1.wav'));
  writeFileSync(file, wav(2));
  await look();
  writeFileSync(`${file}.tmp`, wav(3));
  await look();
  expect(lengths()).toEqual([1, 2]);
  renameSync(`${file}.tmp`, file);
  await look(4);

  expect(lengths()).toEqual([1, 2, 3]);
  expect(takesOfLine(db, line).map(({ actor }) => actor)).toEqual(['Ann', 'Ann', 'Ann']);
  expect(
    Buffer.from(wav(1)).equals(await readAudio(project.folder, audioOfTake(db, take).hash)),
  ).toBe(true);
  expect(folder.collectNews().map(({ message }) => message)).toEqual([
    'Your saved file is now Take 2 of “Who left the gate open?”.',
    'Your saved file is now Take 3 of “Who left the gate open?”.',
  ]);
  expect(folder.collectNews()).toEqual([]);
});

test('the same sound, saved again or as FLAC, makes no take', async () => {
  const { folder, file, look, lengths } = await handedOut();
  utimesSync(file, 5, 5);
  await runFfmpeg(['-i', file, file.replace(/wav$/, 'FLAC')]);
  await look();
  expect(lengths()).toEqual([1]);
  expect(folder.collectNews()).toEqual([]);
});

test.each(['at the start', 'at the end'])(
  'a slow save that writes its length %s gives one whole take',
  async (when) => {
    const { folder, file, look, lengths } = await handedOut();
    const whole = wav(2);
    const start = Buffer.from(whole.slice(0, 20_000));
    if (when === 'at the end') start.fill(0, 4, 8).fill(0, 40, 44);
    writeFileSync(file, start);
    await look(5);
    appendFileSync(file, whole.slice(20_000, 40_000));
    await look(5);
    writeFileSync(file, whole);
    await look();
    expect(lengths()).toEqual([1, 2]);
    expect(folder.collectNews()).toMatchObject([{ tone: 'done' }]);
  },
);

test('a file that stays broken is named once, and an editor’s own files are ignored', async () => {
  const { folder, file, look, lengths } = await handedOut();
  writeFileSync(file, wav(2).slice(0, 9000));
  for (const name of ['a.aup3', 'a.wav.reapeaks', '._a.wav'])
    writeFileSync(join(folder.path, name), 'x');
  await look(20);
  expect(lengths()).toEqual([1]);
  expect(folder.collectNews()).toEqual([
    { tone: 'error', message: expect.stringContaining('take 1.wav is cut short') },
  ]);
});

test('an export goes to the take that it is named after, or else to the one opened last', async () => {
  const { folder, file, other, record, look, lengths } = await handedOut();
  writeFileSync(join(folder.path, 'early.wav'), wav(4));
  await folder.handOut(other, await record(other, hum(0.5)));
  writeFileSync(join(folder.path, 'untitled.wav'), wav(3));
  await runFfmpeg(['-i', file, '-t', '0.75', file.replace('.wav', ' clean.flac')]);
  await look();
  expect(lengths().toSorted()).toEqual([0.75, 1, 4]);
  expect(lengths(other)).toEqual([0.5, 3]);
});

test.each([
  ['yes - TAKE 1.mp3', 'a'],
  ['Yes - take 12.wav', 'b'],
  ['Yes - take 1 (2)-final.ogg', 'c'],
  ['01 Yes - take 1.wav', 'a'],
  ['Yes - take 13.wav', 'd'],
])('%s is an edit of take %s', (name, take) => {
  const names = { a: 'Yes - take 1', b: 'Yes - take 12', c: 'Yes - take 1 (2)', d: 'No - take 1' };
  const copies = Object.entries(names).map(([take, stem]) => ({ take, name: `${stem}.wav` }));
  expect(originOf({ copies, seen: {} }, name)).toBe(take);
});

test('a save made while the project was closed comes back once', async () => {
  const { project, folder, file, look, lengths } = await handedOut();
  await folder.close();
  writeFileSync(file, wav(2));
  for (const news of [1, 0]) {
    const reopened = new EditingFolder(project, () => {});
    await look(2, reopened);
    expect(reopened.collectNews()).toHaveLength(news);
  }
  expect(lengths()).toEqual([1, 2]);
});

test('opening a take again reuses an untouched copy, and never writes over work', async () => {
  const { folder, file, line, take } = await handedOut();
  expect(await folder.handOut(line, take)).toBe(file);
  writeFileSync(file, 'hours of work');
  expect(basename(await folder.handOut(line, take))).toBe(
    'Mira - Who left the gate open - take 1 (2).wav',
  );
  expect(readFileSync(file, 'utf8')).toBe('hours of work');
});

test('trims carry over only to a sound of the same length', async () => {
  const { db, decide, line, take, file, look } = await handedOut();
  await decide(changesTo('take', take, { edit: trimmedTo({ start: 0.2, end: 0.7 }) }));
  for (const saved of [wav(1, 0.08), wav(2)]) {
    writeFileSync(file, saved);
    await look();
  }
  expect(takesOfLine(db, line).map(({ edited, edit }) => edited && edit.keep.end)).toEqual([
    0.7,
    0.7,
    false,
  ]);
});

test('a damaged ledger is reported once, and no file is touched', async () => {
  const { folder, look } = await handedOut();
  writeFileSync(join(folder.path, '.handed-out.json'), '{"cop');
  await look(3);
  expect(folder.collectNews()).toEqual([
    { tone: 'error', message: expect.stringContaining('is damaged') },
  ]);
  expect(readdirSync(folder.path)).toHaveLength(2);
});
