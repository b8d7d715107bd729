import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { heard } from '../../shared/audio/tone.testing.ts';
import { decodeWav } from '../../shared/audio/wav.ts';
import { wrapAkb } from '../../shared/games/ff9/mod/akb.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { scratchFolder } from '../files/scratch.testing.ts';
import { jobContext } from '../jobs/job-context.ts';
import { testProject } from '../project/project.testing.ts';
import { addFile } from '../takes/add-files.ts';
import { addMany } from '../takes/add-many.ts';
import { allTakes, audioOfTake, takeById } from '../takes/list-takes.ts';
import { readAudio } from '../takes/take-audio.ts';
import { adoptMod } from './adopt-mod.ts';
import { oggTones, VOICES } from './install.testing.ts';

let tones;

async function studio(messages, filesFrom) {
  tones ??= await oggTones(scratchFolder(), [300, 400, 500, 600]);
  const work = await testProject({ 2: messages });
  const files = Object.entries(filesFrom(tones)).map(([name, ogg]) => [`${VOICES}/2/${name}`, ogg]);
  const folder = scratchFolder(Object.fromEntries(files));
  const order = { folder, approve: true, actor: 'Bo', author: 'Ann', dryRun: false };
  const pitchOf = async (line) => {
    const { hash } = audioOfTake(work.db, work.picked(line));
    const { samples, sampleRate } = decodeWav(await readAudio(work.project.folder, hash));
    const { hertz } = heard({ samples: samples.subarray(sampleRate), sampleRate });
    return Math.round(hertz / 100) * 100;
  };
  return {
    ...work,
    fileAt: (name) => join(folder, VOICES, '2', name),
    adopt: (changes = {}, job = jobContext()) =>
      adoptMod(work.project, { ...order, ...changes }, job),
    pitches: () => Promise.all(Object.keys(work.statuses()).map(pitchOf)),
  };
}

test('each line gets the sound that the mod played there, as previewed, and only once', async () => {
  const kupo = 'Tam: Kupo!';
  const { adopt, pitches, statuses, db, project, picked } = await studio(
    [kupo, kupo, kupo, kupo, 'Tam: Stale.', 'Tam: Cached.'],
    (ogg) => ({
      'va_0.ogg': ogg[400],
      'va_1.ogg': ogg[300],
      'VA_2.OGG': ogg[300],
      'va_4.ogg': ogg[300],
      'va_4.akb.bytes': wrapAkb(ogg[500]),
      'va_5.ogg': ogg[600],
      'va_5.akb.bytes': wrapAkb(ogg[600]),
      'va_5_ID7.ogg': ogg[400],
    }),
  );
  const figures = { lines: 6, newTakes: 6, known: 0, contested: 1, separated: 1, alsoVoiced: 1 };
  expect(await adopt({ dryRun: true })).toMatchObject(figures);
  expect(Object.values(statuses())).toEqual(Array(6).fill('unrecorded'));

  expect(await adopt()).toMatchObject({ ...figures, failures: [] });
  expect(await pitches()).toEqual([400, 300, 300, 300, 500, 600, 400]);
  expect(Object.values(statuses())).toEqual(Array(7).fill('approved'));
  expect(takeById(db, picked('2/0'))).toMatchObject({
    actor: 'Bo',
    edit: { keep: { start: 0, end: expect.closeTo(1.5, 1) } },
  });

  expect(await adopt({ dryRun: true })).toMatchObject({ newTakes: 0, known: 6, notes: [] });
  rmSync(project.cacheFolder, { recursive: true });
  expect(await adopt()).toMatchObject({ newTakes: 0 });
  expect(allTakes(db)).toHaveLength(6);
  expect(await pitches()).toEqual([400, 300, 300, 300, 500, 600, 400]);
});

test('what people have decided here outlasts an adoption', async () => {
  const { adopt, record, decide, picked, statuses } = await studio(
    ['Tam: Same.', 'Tam: Same.', 'Tam: Binned.', 'Tam: Again.', 'Tam: Fine.'],
    (ogg) => Object.fromEntries([300, 400, 300, 300, 300].map((hz, n) => [`va_${n}.ogg`, ogg[hz]])),
  );
  const own = await record('2/0');
  await decide(changesTo('take', own, { verdict: { kind: 'approved' } }));
  expect(await adopt({ approve: false })).toMatchObject({ keptApproved: 2, newTakes: 5 });
  await decide([
    ...changesTo('take', picked('2/2'), { binned: true }),
    ...changesTo('take', picked('2/3'), { verdict: { kind: 'retake', note: '' } }),
  ]);
  expect(await adopt()).toMatchObject({ newTakes: 0 });
  expect([picked('2/0'), picked('2/1')]).toEqual([own, own]);
  expect(Object.values(statuses()).slice(2)).toEqual(['unrecorded', 'retake', 'approved']);
});

test('damaged files are named, and the others are adopted', async () => {
  const { adopt, statuses, project } = await studio(['A.', 'B.', 'C.', 'D.'], (ogg) => ({
    'va_0.akb.bytes': wrapAkb(ogg[300].subarray(0, -20)),
    'va_1.ogg': '',
    'va_2.ogg': Buffer.from(ogg[300]).fill(0, 200, 2000),
    'va_3.ogg': ogg[300],
  }));
  expect((await adopt()).failures).toEqual([
    expect.stringContaining('va_0.akb.bytes is cut short'),
    expect.stringContaining('va_1.ogg holds no sound'),
    expect.stringContaining('va_2.ogg is damaged'),
  ]);
  expect(Object.values(statuses())).toEqual(['unrecorded', 'unrecorded', 'unrecorded', 'approved']);
  expect(readdirSync(project.cacheFolder)).toEqual(['adopted-sounds.txt']);
});

test('a cancelled adoption keeps what it added, and the next adds the rest', async () => {
  const numbers = [...Array(41).keys()];
  const { adopt, db } = await studio(
    numbers.map((n) => `Line ${n}.`),
    (ogg) => Object.fromEntries(numbers.map((n) => [`va_${n}.ogg`, ogg[300]])),
  );
  const controller = new AbortController();
  const cancelling = {
    signal: controller.signal,
    progress() {
      if (allTakes(db).length > 0) controller.abort();
      controller.signal.throwIfAborted();
    },
  };
  await expect(adopt({}, cancelling)).rejects.toThrow('aborted');
  const kept = allTakes(db).length;
  expect(await adopt()).toMatchObject({ known: kept, newTakes: 41 - kept });
  expect(allTakes(db)).toHaveLength(41);
});

test('many files are added as single ones are: trimmed, recognised, and the last approved', async () => {
  const { project, db, fileAt, pitches } = await studio(['A.'], (ogg) => ({
    'a.ogg': ogg[300],
    'b.ogg': ogg[400],
  }));
  const [a, b] = ['a.ogg', 'b.ogg'].map((name) => ({
    file: fileAt(name),
    line: '2/0',
    approve: true,
  }));
  await addFile(project, { ...a, actor: 'Bo' }, jobContext());
  const placements = [a, b, { ...a, line: '2/9' }];
  const outcome = await addMany(project, { placements, actor: 'Bo', author: 'Bo' }, jobContext());
  expect(outcome).toMatchObject({
    added: [{ duplicate: true }, { duplicate: false }],
    failed: [{ message: 'The script has no line "2/9".' }],
  });
  expect(await pitches()).toEqual([400]);
  expect(allTakes(db)).toMatchObject([
    { verdict: null, edited: false },
    { verdict: { kind: 'approved' }, edited: false },
  ]);
});
