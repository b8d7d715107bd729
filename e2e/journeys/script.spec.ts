import { join } from 'node:path';
import { writeFile } from 'node:fs/promises';
import { babble, saveWav } from '../fixture/sound.ts';
import {
  currentLine,
  findAndOpen,
  goTo,
  importFolder,
  listedLines,
  openSample,
  recordTake,
  takesOn,
} from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

test('the script is browsed, filtered and changed in bulk, with undo', async ({ launch }) => {
  const { page } = await launch();
  await openSample(page, 'Final Fantasy IX');
  await page.getByRole('treeitem', { name: 'Qu’s Marsh' }).click();
  await expect(listedLines(page)).toHaveCount(12);
  await page.getByLabel('Speaker filter').selectOption({ label: 'Granny Sedge (2)' });
  await expect(listedLines(page)).toHaveCount(2);

  await listedLines(page).first().click();
  await page.keyboard.press('Shift+ArrowDown');
  await expect(page.getByText('2 lines selected')).toBeVisible();
  await page.getByRole('button', { name: 'Skip' }).click();
  await expect(page.getByText('0 of 24 lines recorded')).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(page.getByText('0 of 26 lines recorded')).toBeVisible();

  await page.getByRole('searchbox').fill('turnip spare');
  await page.getByRole('button', { name: 'Look in the whole script' }).click();
  const panel = page.getByRole('complementary', { name: 'Selected line' });
  await expect(panel.locator('mark')).toHaveText('<number>');
  await panel.getByText('Source').click();
  await expect(panel.getByText('Voices/US/47/va_9')).toBeVisible();
});

test('takes are kept, picked, approved and binned from the keyboard', async ({
  launch,
  scratch,
}) => {
  const { page } = await launch({ microphone: await saveWav(scratch, 'voice.wav', babble(1)) });
  await openSample(page, 'Stardew Valley');
  await findAndOpen(page, 'Odile:Mon', 'The hives are loud');
  await expect(page.getByRole('meter')).not.toHaveAttribute('aria-valuenow', '-60');
  await recordTake(page, 1.5);
  await recordTake(page, 1.5);
  await expect(takesOn(page).nth(1)).toContainText('Picked');

  await page.keyboard.press('ArrowUp');
  await expect(takesOn(page).first()).toHaveAttribute('aria-current', 'true');
  await page.keyboard.press('p');
  await expect(takesOn(page).first()).toContainText('Picked');
  await page.keyboard.press('a');
  await expect(currentLine(page)).toContainText('Approved');
  await page.keyboard.press('Delete');
  await expect(takesOn(page)).toHaveCount(1);
  await page.keyboard.press('Control+z');
  await expect(takesOn(page).first()).toContainText('Approved');

  // The offer to undo the binning must not undo what was done after it.
  await page.keyboard.press('Delete');
  await expect(takesOn(page)).toHaveText([/Take 2.*Picked/]);
  await page.keyboard.press('a');
  await expect(takesOn(page)).toContainText('Approved');
  expect(await page.getByRole('button', { name: 'Undo' }).count()).toBe(0);

  await page.keyboard.press('ArrowRight');
  await expect(currentLine(page)).toContainText('Or it means nothing.');
  await expect(takesOn(page)).toHaveCount(0);
});

test('a take whose line an import removed is attached to another', async ({ launch, scratch }) => {
  const studio = await launch({ microphone: await saveWav(scratch, 'voice.wav', babble(1)) });
  const { page } = studio;
  await openSample(page, 'Final Fantasy IX');
  await findAndOpen(page, '71/11', 'Your whistling is flat.');
  await recordTake(page, 1.5);

  await writeFile(join(scratch, '71.mes'), '[STRT=9,1]Your whistling is flat, <b>sir</b>.[ENDN]');
  await goTo(page, 'Script');
  await page.getByRole('button', { name: 'Import' }).click();
  await importFolder(studio, scratch);
  await page.getByRole('button', { name: '1 take without a line' }).click();
  await page.getByRole('button', { name: 'Find its line' }).click();
  await expect(page.getByRole('dialog')).toContainText('flat, <b>sir</b>.');
  await page.getByRole('button', { name: 'Attach' }).click();
  await expect(page.getByText('Every take has a line.')).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('button', { name: 'Find its line' })).toBeVisible();
  await page.getByRole('button', { name: 'Done' }).click();

  // A closed project is asked nothing more.
  const refused: string[] = [];
  page.on('response', (response) => response.ok() || refused.push(response.url()));
  await page.getByRole('button', { name: 'Close the project' }).click();
  await openSample(page, 'Stardew Valley');
  expect(refused).toEqual([]);
});
