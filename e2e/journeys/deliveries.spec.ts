import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { audit } from '../fixture/audit.ts';
import { makeProject, storedTakes } from '../fixture/project.ts';
import { babble, saveWav } from '../fixture/sound.ts';
import { goTo } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

test("a director adds an actor's folder, places a stray file, and adds nothing twice", async ({
  launch,
  scratch,
}) => {
  const folder = join(scratch, 'from Bea');
  mkdirSync(folder);
  for (const [seed, name] of ['47_3 - final.wav', '47-4 (1).wav', 'the long one.wav'].entries()) {
    await saveWav(folder, name, babble(seed + 1));
  }
  const project = await makeProject(scratch);
  const studio = await launch({ project });
  const { page } = studio;
  await goTo(page, 'Cast');
  await page.getByRole('button', { name: 'Hand-offs' }).click();
  const choose = () =>
    studio.chooseFolder(folder, () => page.getByRole('button', { name: 'Add a folder' }).click());
  const rows = (name: string) => page.getByRole('list', { name }).getByRole('listitem');

  await choose();
  await expect(rows('Matched')).toHaveCount(2);
  await audit(page, 'A delivery of');
  await rows('Could not be placed').getByRole('button', { name: 'Choose a line' }).click();
  await page.getByRole('searchbox', { name: 'Search the script' }).fill('Because');
  await audit(page, 'Which line is');
  await rows('Lines to choose from').filter({ hasText: '47/4' }).getByRole('button').click();
  await rows('Matched').filter({ hasText: '47-4' }).getByLabel('Leave out').click();
  await page.getByLabel('Actor', { exact: true }).fill('Bea');
  await page.getByRole('button', { name: 'Add 2 takes' }).click();
  await expect(page.getByText('Added 2 takes to 2 lines.')).toBeVisible();
  expect(await storedTakes(project)).toMatchObject([
    { line: '47/4', fileName: 'the long one.wav', actor: 'Bea' },
    { line: '47/3', fileName: '47_3 - final.wav', actor: 'Bea' },
  ]);

  await choose();
  await expect(rows('Already in the project')).toHaveCount(2);
  await expect(page.getByRole('button', { name: 'Add 1 take' })).toBeEnabled();
});
