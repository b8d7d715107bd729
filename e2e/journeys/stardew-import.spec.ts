import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { xnbOf } from '../../shared/games/stardew/content/xnb.testing.ts';
import { goTo, importFolder, listedLines, openSample } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

const FILES = {
  'Content/Characters/Dialogue/Pip.xnb': xnbOf([['Mon', '$c .5#Heads, I bake.#Tails, I nap.']]),
  'Mods/Pip/manifest.json': '{ Name: "Winter Pip", UniqueID: "Ann.Pip" }',
  'Mods/Pip/content.json': `{ Format: "2.0.0", Changes: [{ Action: "EditData", When: { Season: "winter" },
    Target: "Characters/Dialogue/Pip", Entries: { Mon: "Too cold to toss a coin." } }] }`,
};

test('the game folder and a mod are imported, and a shared slot is given a line', async ({
  launch,
  scratch,
}) => {
  const game = join(scratch, 'Stardew Valley');
  for (const [path, content] of Object.entries(FILES)) {
    await mkdir(dirname(join(game, path)), { recursive: true });
    await writeFile(join(game, path), content);
  }
  const studio = await launch();
  const { page } = studio;
  await openSample(page, 'Stardew Valley');
  for (const folder of [game, join(game, 'Mods')]) {
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await importFolder(studio, folder);
  }

  await page.getByRole('searchbox').fill('Pip:Mon');
  await expect(listedLines(page)).toHaveText([/Heads.*Silent unless/, /Tails/, /Too cold.*winter/]);
  await listedLines(page).first().click();
  await page.getByRole('region', { name: 'Shared slot' }).getByLabel('Tails, I nap.').click();

  await goTo(page, 'Game');
  await page.getByRole('button', { name: 'Shared slots' }).click();
  await expect(page.getByLabel('Tails, I nap.')).toBeChecked();
  await page.getByLabel('Heads, I bake.').click();
  await expect(page.getByLabel('Heads, I bake.')).toBeChecked();
  await expect(page.getByLabel('Tails, I nap.')).not.toBeChecked();
});
