import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { knowing, smapiStandIn } from '../../electron/games/stardew/smapi.testing.ts';
import { smapiLogOf } from '../../shared/games/stardew/log/log.testing.ts';
import { callCore, goTo, openSample } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

test('a pack is described, checked online, installed and found in the log', async ({
  launch,
  scratch,
}) => {
  const game = join(scratch, 'game');
  mkdirSync(game);
  for (const name of ['Stardew Valley.dll', 'StardewModdingAPI.dll']) {
    writeFileSync(join(game, name), '');
  }
  writeFileSync(join(scratch, 'SMAPI-latest.txt'), smapiLogOf('Odile Speaks'));
  const smapi = await smapiStandIn(knowing({ 'Bo.Bees': '2.1.0', 'Nexus:12': '1.0.0' }));
  try {
    const studio = await launch({
      env: { CUEBOOTH_SMAPI_URL: smapi.url, CUEBOOTH_STEAM: scratch },
    });
    const { page } = studio;
    await openSample(page, 'Stardew Valley');
    const voice = { blips: [], pitch: [200], delay: [30], volume: [] };
    await callCore(page, 'items.set', { items: [{ type: 'voice', key: 'Odile', value: voice }] });

    await goTo(page, 'Export');
    const id = await page.getByLabel('Unique ID', { exact: true }).inputValue();
    await page.getByLabel('Name', { exact: true }).fill('Odile Speaks');
    await page.getByLabel('Another mod’s unique ID').fill('Bo.Bees');
    await page.keyboard.press('Enter');
    await page.getByRole('listitem', { name: 'Bo.Bees' }).getByLabel('Required').uncheck();
    await page.getByLabel('Update keys').fill('Nexus: 12');
    expect(smapi.requests).toEqual([]);
    await page.getByRole('button', { name: 'Check online' }).click();
    await expect(page.getByText('Bo.Bees is at 2.1.0.')).toBeVisible();
    await expect(page.getByText('Nexus:12 leads to version 1.0.0.')).toBeVisible();

    await page.getByLabel('Game folder').fill(game);
    await page.getByRole('button', { name: 'Install', exact: true }).click();
    await expect(page.getByText('Installed 1 typing voice.')).toBeVisible();
    await expect(page.getByText('until Vox Box is in Mods')).toBeVisible();
    const manifest = readFileSync(join(game, 'Mods/Odile Speaks/manifest.json'), 'utf8');
    expect(JSON.parse(manifest)).toMatchObject({
      Name: 'Odile Speaks',
      UniqueID: id,
      UpdateKeys: ['Nexus:12'],
      Dependencies: [{ UniqueID: 'ichortower.VoxBox' }, { UniqueID: 'Bo.Bees', IsRequired: false }],
    });

    await goTo(page, 'Game');
    await page.getByRole('button', { name: 'Play-test' }).click();
    await studio.chooseFolder(scratch, () =>
      page.getByRole('button', { name: 'Choose the ErrorLogs folder' }).click(),
    );
    await expect(page.getByText('“Odile Speaks” 1.0.0 loaded.')).toBeVisible();
    expect(smapi.requests).toHaveLength(1);
  } finally {
    await smapi.close();
  }
});
