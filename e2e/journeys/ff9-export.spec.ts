import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { makeProject } from '../fixture/project.ts';
import { babble, saveWav } from '../fixture/sound.ts';
import { goTo } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

test('a soundtrack and the options reach the mod', async ({ launch, scratch }) => {
  const mix = await saveWav(scratch, 'mix.wav', babble(1));
  const viewport = { width: 1280, height: 720 };
  const studio = await launch({ project: await makeProject(scratch), viewport });
  const { page } = studio;
  await goTo(page, 'Game');
  await page.getByRole('button', { name: 'Cinematics' }).click();
  const movie = page.getByRole('listitem', { name: 'FMV003' });
  const attach = () => movie.getByRole('button', { name: 'Attach…' }).click();
  await studio.chooseFile(mix, attach);
  await movie.getByRole('button', { name: 'Play' }).click();
  const player = movie.getByLabel('Listen to FMV003');
  await expect
    .poll(() => player.evaluate((audio) => audio.seekable.length && audio.seekable.end(0)))
    .toBeGreaterThan(1);
  await expect.poll(() => player.evaluate((audio) => audio.currentTime)).toBeGreaterThan(0);
  await movie.getByRole('button', { name: 'Remove' }).click();
  await expect(movie).toContainText('The game’s own sound');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(movie).toContainText('mix.wav');

  await goTo(page, 'Export');
  await page.getByLabel('When a voice ends').selectOption('Close its window');
  await page.getByLabel('Version').fill('7');
  await page.getByLabel('Mod folder').fill(join(scratch, 'Mod'));
  await expect(page.getByText('will ignore the version "7"')).toBeInViewport();
  const button = page.getByRole('button', { name: 'Export 1 soundtrack' });
  await expect(button).toBeInViewport();
  await button.click();
  await expect(page.getByText('Exported 1 soundtrack.')).toBeVisible();
  const movies = join(scratch, 'Mod/StreamingAssets/Assets/Resources/Sounds/Sounds02/Movie_');
  expect(await readdir(movies)).toEqual(['FMV003.akb.bytes']);
  expect(await readFile(join(scratch, 'Mod/Memoria.ini'), 'utf8')).toContain(
    'AutoDismissDialogAfterCompletion = 1',
  );
});
