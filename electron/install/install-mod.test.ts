import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../files/scratch.testing.ts';
import { jobContext } from '../jobs/job-context.ts';
import { testProject } from '../project/project.testing.ts';
import { diskPath } from '../script/local-disk.ts';
import { Settings } from '../settings/settings.ts';
import { findGame } from './find-game.ts';
import { installMod } from './install-mod.ts';
import { GAME, STEAM, VOICES } from './install.testing.ts';

async function studio(files = {}) {
  const root = scratchFolder({ ...STEAM, ...files });
  const { project, record } = await testProject({ 2: ['Tam: Hello.'] });
  await record('2/0');
  const settings = new Settings(join(root, 'home'));
  const game = join(root, GAME);
  const machine = (steam) => ({ env: { CUEBOOTH_STEAM: join(root, steam) } });
  return {
    game,
    text: (name) => readFileSync(join(game, name), 'utf8'),
    find: (steam) => findGame(project.game, settings, machine(steam)),
    install: (gameFolder = game) =>
      installMod(project, settings, { gameFolder, includeUnreviewed: true }, jobContext()),
  };
}

test('installing exports into the game, switches the mod on, and keeps every backup', async () => {
  const { game, text, find, install } = await studio();
  expect([await find('steam'), await find('none')]).toEqual([diskPath(game), null]);
  expect(await install(join(game, 'FF9_Launcher.exe'))).toMatchObject({
    voiced: 1,
    edit: { backup: join(game, 'Memoria.ini.before-cuebooth') },
  });
  expect(text(`project/${VOICES}/2/va_0.ogg`)).toMatch(/^OggS/);
  expect(text('Memoria.ini')).toBe('[Mod]\r\nFolderNames = "project", "Other"\r\n');
  expect(await find('none')).toBe(diskPath(game));
  expect(await install()).toMatchObject({ edit: null, written: 0 });

  writeFileSync(join(game, 'Memoria.ini'), '[Mod]\n');
  await install();
  expect(text('Memoria.ini.before-cuebooth')).toBe('[Mod]\r\nFolderNames = "Other"\r\n');
  expect(text('Memoria.ini.before-cuebooth-2')).toBe('[Mod]\n');
});

test.each([
  ['is not the folder of Final Fantasy IX', {}, 'FF9_Launcher.exe'],
  ['Install Memoria', {}, 'Memoria.ini'],
  ['is not a list', { [`${GAME}/Memoria.ini`]: '[Mod]\nFolderNames = Other' }],
  ['Give your mod another name', { [`${GAME}/PROJECT/notes.txt`]: '' }],
])('"%s" leaves the game untouched', async (message, files, missing) => {
  const { game, install } = await studio(files);
  if (missing) rmSync(join(game, missing));
  const before = readdirSync(game, { recursive: true });
  await expect(install()).rejects.toThrow(message);
  expect(readdirSync(game, { recursive: true })).toEqual(before);
});
