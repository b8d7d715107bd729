import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GAME, oggTones, STEAM, VOICES } from '../../electron/install/install.testing.ts';
import { makeProject } from '../fixture/project.ts';
import { goTo } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

test('a team adopts its old mod, and installs the new one into the game', async ({
  launch,
  scratch,
}) => {
  const { 300: ogg } = await oggTones(scratch, [300]);
  const oldMod = ['va_3', 'va_4', 'va_900'].map((name) => [`old/${VOICES}/47/${name}.ogg`, ogg]);
  for (const [path, content] of [...oldMod, ...Object.entries(STEAM)]) {
    mkdirSync(dirname(join(scratch, path)), { recursive: true });
    writeFileSync(join(scratch, path), content);
  }
  const env = { CUEBOOTH_STEAM: join(scratch, 'steam') };
  const studio = await launch({ project: await makeProject(scratch), env });
  const { page } = studio;
  await goTo(page, 'Game');
  await page.getByRole('button', { name: 'Adopt a mod' }).click();
  await studio.chooseFolder(join(scratch, 'old'), () =>
    page.getByRole('button', { name: 'Choose the mod’s folder' }).click(),
  );
  await expect(page.getByText('Would add 2 takes')).toBeVisible();
  await page.getByText('1 file left out').click();
  await expect(page.getByText('47/va_900.ogg')).toBeVisible();
  await page.getByRole('button', { name: 'Adopt the mod' }).click();
  await expect(page.getByText('Added 2 takes')).toBeVisible();

  await goTo(page, 'Export');
  await expect(page.getByLabel('Game folder')).toHaveValue(/FINAL FANTASY IX$/);
  await page.getByRole('button', { name: 'Install', exact: true }).click();
  await expect(page.getByText('Installed 2 lines')).toBeVisible();
  const game = join(scratch, GAME);
  expect(readdirSync(join(game, 'project', VOICES, '47'))).toEqual(['va_3.ogg', 'va_4.ogg']);
  expect(readFileSync(join(game, 'Memoria.ini'), 'utf8')).toContain('"project", "Other"');
});
