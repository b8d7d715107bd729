import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { trimmedTo } from '../../shared/audio/edit.ts';
import { loudnessOf } from '../../shared/audio/mastering/loudness.testing.ts';
import { phrase } from '../../shared/audio/mastering/voice.testing.ts';
import { durationOf } from '../../shared/audio/pcm.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { decodeAudioFile } from '../audio/decode.ts';
import { commandLine } from '../cli/cli.testing.ts';
import { scratchFolder } from '../files/scratch.testing.ts';
import { jobContext } from '../jobs/job-context.ts';
import { testProject } from '../project/project.testing.ts';
import { exportMod } from './export-mod.ts';

/** Lines 2/0 and 2/1 share a take. */
async function studio() {
  const tested = await testProject({ 2: ['Mog: Kupo!', 'Mog: Kupo!', 'Kit: Hush.'] });
  const folder = join(scratchFolder(), 'Voices');
  const request = { folder, includeUnreviewed: true, zip: false };
  const voices = join(folder, 'StreamingAssets/Assets/Resources/Sounds/Voices/US/2');
  const sound = (message) => decodeAudioFile(join(voices, `va_${message}.ogg`));
  return {
    ...tested,
    folder,
    sound,
    take: await tested.record('2/0', phrase()),
    set: (kind, subject, ruling) => tested.decide(changesTo(kind, subject, ruling)),
    run: () => exportMod(tested.project, request, jobContext()),
    level: async (message) => Math.round(loudnessOf(await sound(message))),
  };
}

test('lines that share a take keep their own levels, and each setting redoes what it touches', async () => {
  const { take, set, run, level, sound } = await studio();
  await run();
  expect([await level(0), await level(1)]).toEqual([-20, -20]);
  for (const [kind, subject, ruling, written] of [
    ['line', '2/1', { offset: -8 }, 1],
    ['character', 'Kit', { offset: 5 }, 0],
    ['character', 'Mog', { offset: 1 }, 2],
    ['project', '', { loudness: -24 }, 2],
    ['actor', 'Ann', { highPass: true }, 2],
    ['actor', 'Ann', { noiseReduction: true }, 2],
    ['take', take, { edit: trimmedTo({ start: 0.5, end: 2 }) }, 2],
  ]) {
    await set(kind, subject, ruling);
    expect(await run(), JSON.stringify(ruling)).toMatchObject({ written, warnings: [] });
  }
  expect([await level(0), await level(1)]).toEqual([-23, -31]);
  expect(durationOf(await sound(0))).toBeCloseTo(1.5, 1);
});

test('a silent take and a level out of reach are named, also when nothing is encoded', async () => {
  const { folder, record, set, run, level } = await studio();
  await record('2/2', phrase({ peak: 0, noise: -55 }));
  await set('line', '2/1', { offset: 12 });
  await set('character', 'Mog', { offset: 4 });
  const warnings = [
    { line: '2/1', message: expect.stringMatching(/^2\/1 is \d+ dB quieter/) },
    { line: '2/2', message: expect.stringMatching(/^2\/2 has no voice/) },
  ];
  expect(await run()).toMatchObject({ warnings });
  expect(await level(2)).toBeLessThan(-50);
  expect(await run()).toMatchObject({ written: 0, warnings });
  rmSync(folder, { recursive: true });
  expect(await run()).toMatchObject({ warnings });
});

test('a take whose edit keeps nothing is left out, and said to be', async () => {
  const { take, record, set, run } = await studio();
  const keep = { start: 1, end: 2 };
  await set('take', take, { edit: { ...trimmedTo(keep), cuts: [keep] } });
  await expect(run()).rejects.toThrow(/nothing to export. 2\/0 was left out.*no sound/);
  await record('2/2', phrase());
  expect(await run()).toMatchObject({ voiced: 1, warnings: [{ line: '2/0' }, { line: '2/1' }] });
});

test('--loudness holds for one export', async () => {
  const { project, folder, run, level } = await studio();
  const cli = commandLine();
  const args = ['export', project.folder, folder, '--include-unreviewed', '--loudness'];
  await cli.ok(...args, '-26');
  expect(await level(0)).toBe(-26);
  const { exitCode, stderr } = await cli.run(...args, '20');
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('from -36 to -12')]);
  await run();
  expect(await level(0)).toBe(-20);
});
