import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../files/scratch.testing.ts';
import { standInEditor } from './editor.testing.ts';
import { installedEditors, launch } from './programs.ts';

test('editors are found under Program Files', () => {
  const folder = scratchFolder({ 'Audacity/Audacity.exe': '', 'REAPER (x64)/reaper.exe': '' });
  expect(installedEditors('win32', { ProgramFiles: folder })).toEqual([
    { name: 'Audacity', program: join(folder, 'Audacity/Audacity.exe') },
    { name: 'REAPER', program: join(folder, 'REAPER (x64)/reaper.exe') },
  ]);
});

test.skipIf(process.platform === 'win32')('a file’s name reaches the editor as it is', async () => {
  const name = "Tom & Jerry's $HOME; 100%.wav";
  const folder = scratchFolder({ [name]: 'before', saved: 'after' });
  await launch(standInEditor(folder, 'my editor', join(folder, 'saved')), join(folder, name));
  await expect
    .poll(() => readFileSync(join(folder, name), 'utf8'), { timeout: 15_000 })
    .toBe('after');
});

test.each(['gone', 'notes.txt'])('%s is refused as an editor', async (name) => {
  const folder = scratchFolder({ 'notes.txt': '' });
  await expect(launch(join(folder, name), 'a.wav')).rejects.toThrow(/Cannot start .* in Settings/);
});
