import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tone } from '../../shared/audio/tone.testing.ts';
import { encodeWav } from '../../shared/audio/wav.ts';
import { mes, testProject } from '../project/project.testing.ts';
import { allLines } from '../script/list-lines.ts';
import { commandLine } from './cli.testing.ts';

async function withScript() {
  const cli = commandLine({
    'script/2.mes': mes('Odo: Ring the bell.', 'Clonk.'),
    'low.wav': encodeWav(tone(220, 1.5)),
    'high.wav': encodeWav(tone(880)),
    'notes.wav': 'These are notes, not sound.',
  });
  await cli.ok('new', 'p', '--game', 'ff9', '--name', 'Bells');
  expect(await cli.ok('import', 'p', 'script')).toBe(
    'Imported 2 lines from 2 messages: 2 new, 0 changed, 0 gone.',
  );
  return cli;
}

test('lines and takes are listed as JSON', async () => {
  const { ok, json } = await withScript();
  await ok('takes', 'add', 'p', 'low.wav', '--line', '2/0');
  expect(await json('lines', 'p')).toMatchObject([
    {
      id: '2/0',
      speaker: 'Odo',
      text: 'Ring the bell.',
      status: 'recorded',
      file: 'Voices/US/2/va_0',
    },
    { id: '2/1', speaker: null, text: 'Clonk.', status: 'unrecorded' },
  ]);
  expect(await json('lines', 'p', '--speaker', 'odo')).toMatchObject([{ id: '2/0' }]);
  expect(await json('lines', 'p', '--speaker', 'odo', '--status', 'approved')).toEqual([]);
  expect(await json('takes', 'list', 'p')).toMatchObject([
    { id: expect.any(String), line: '2/0', duration: 1.5, flags: expect.any(Array) },
  ]);
});

test('a file that is not audio is named, the others are added, and none is added twice', async () => {
  const { run, json } = await withScript();
  const added = await run('takes', 'add', 'p', 'low.wav', 'notes.wav', 'low.wav', '--line', '2/0');
  expect(added.exitCode).toBe(1);
  expect(added.stderr).toMatch(/^error: notes.wav is not audio/m);
  expect(await json('takes', 'list', 'p', '--line', '2/0')).toHaveLength(1);
});

test('an unreadable script file is named, and slips that would cost the script are caught', async () => {
  const { project } = await testProject({ 2: ['Odo: Ring the bell.'] });
  const { run } = commandLine({ 'field/3.mes': mes('Clonk.'), 'field/4.mes': '\0\0\x01\0' });
  expect(await run('import', project.folder, 'field')).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('1 new'),
    stderr: expect.stringMatching(/^error: .*4\.mes/),
  });
  expect(await run('import', 'field', project.folder)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('Give the project first'),
  });
  expect((await run('restore', project.folder)).stdout).toContain('nothing was restored');
  expect(allLines(project.db)).toHaveLength(2);
});

test('an export holds the approved takes, and the unreviewed ones on request', async () => {
  const { cwd, run, ok } = await withScript();
  const voices = join(cwd, 'mod/StreamingAssets/Assets/Resources/Sounds/Voices/US/2');
  await ok('takes', 'add', 'p', 'high.wav', '--line', '2/1');
  const refused = await run('export', 'p', 'mod');
  expect([refused.exitCode, existsSync(join(cwd, 'mod'))]).toEqual([1, false]);
  expect(refused.stderr).toContain('1 line left out: not yet approved');

  await ok('takes', 'add', 'p', 'low.wav', '--line', '2/0', '--approve');
  await ok('export', 'p', 'mod');
  expect(readdirSync(voices)).toEqual(['va_0.ogg']);
  await ok('export', 'p', 'mod', '--include-unreviewed', '--zip');
  expect(readdirSync(voices)).toEqual(['va_0.ogg', 'va_1.ogg']);
  expect(existsSync(join(cwd, 'mod.zip'))).toBe(true);
});

test("a pack can be sent by a character's name before anyone is cast", async () => {
  const { run, ok } = await withScript();
  const send = ['pack', 'send', 'p', 'odo.cuepack', '--actor', 'odo'];
  expect(await run(...send)).toMatchObject({
    stdout: expect.stringContaining('1 line for Odo'),
    stderr: expect.stringContaining('Nobody played Odo'),
  });
  await ok('cast', 'p', 'Odo', 'Bo');
  expect(await ok(...send)).toContain('1 line for Bo');
});

test.each([
  [['new', 'p'], 2, "required option '--game <game>'"],
  [['new', 'p', '--game', 'ff9', '--language', 'tlh'], 2, 'has no language "tlh". It has: US'],
  [['lines', 'p', '--status', 'done'], 2, 'Allowed choices are unrecorded'],
  [['exprot', 'p', 'mod'], 2, '"exprot" is neither a command nor a project folder'],
  [['--port', 'eighty'], 2, 'A port is a number'],
  [['import', 'p', 'script', ''], 2, 'the path for <paths> is empty'],
  [['lines', 'p'], 1, 'is not a Cuebooth project: it does not exist'],
])('%j ends with code %i and no stack trace', async (args, exitCode, message) => {
  const result = await commandLine().run(...args);
  expect(result).toMatchObject({ exitCode, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
