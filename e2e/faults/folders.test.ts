import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { contentsOf } from '../../electron/export/writer/export.testing.ts';
import { scratchFolder } from '../../electron/files/scratch.testing.ts';
import { createProject } from '../../electron/project/create-project.ts';
import { mes } from '../../electron/project/project.testing.ts';
import { tone } from '../../shared/audio/tone.testing.ts';
import { encodeWav } from '../../shared/audio/wav.ts';
import { cuebooth, succeed } from './command.testing.ts';

// Windows ignores the read-only mark of a folder.
test.skipIf(process.platform === 'win32')('a read-only project is refused as such', async () => {
  const cwd = scratchFolder({ '2.mes': mes('Odo: Ring it.') });
  const folder = createProject({ folder: join(cwd, 'project'), game: 'ff9' }, 'Ann');
  const before = contentsOf(folder);
  chmodSync(cwd, 0o755);
  chmodSync(folder, 0o555);
  onTestFinished(() => chmodSync(folder, 0o755));
  const preload = 'unprivileged-process.testing.ts';
  expect(await cuebooth(cwd, ['import', 'project', '2.mes'], { preload })).toMatchObject({
    exitCode: 1,
    stderr: `error: ${folder} is read-only. Copy the project to a folder that you can write to.`,
  });
  expect(contentsOf(folder)).toEqual(before);
});

test('a path of over 260 characters, with spaces and other alphabets, is like any other', async () => {
  const deep = Array(8).fill("Zoë's 100% озвучка & 声の収録 (final)").join('/');
  expect(deep.length).toBeGreaterThan(260);
  const cwd = scratchFolder({
    [`${deep}/台本 1/2.mes`]: mes('Odo: Ring it.'),
    [`${deep}/дубль 1.wav`]: encodeWav(tone(220, 1.5)),
  });
  const at = (name: string) => join(cwd, deep, name);
  const project = at('мой проект');
  for (const args of [
    ['new', project, '--game', 'ff9'],
    ['import', project, at('台本 1')],
    ['takes', 'add', project, at('дубль 1.wav'), '--line', '2/0', '--approve'],
    ['export', project, at('Φωνές 1'), '--zip'],
    ['pack', 'send', project, at('묶음 1.cuepack')],
    ['pack', 'open', at('묶음 1.cuepack'), at('копия')],
  ]) {
    await succeed(cwd, args);
  }
  const voice = 'Φωνές 1/StreamingAssets/Assets/Resources/Sounds/Voices/US/2/va_0.ogg';
  expect(readFileSync(at(voice), 'latin1')).toMatch(/^OggS/);
  expect(readFileSync(at('Φωνές 1.zip')).includes(voice)).toBe(true);
  expect(JSON.parse(await succeed(cwd, ['takes', 'list', at('копия'), '--json']))).toMatchObject([
    { line: '2/0', fileName: 'дубль 1.wav' },
  ]);
});
