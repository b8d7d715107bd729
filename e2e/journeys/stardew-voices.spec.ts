import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inRoom, vowel } from '../../shared/audio/checks/voice.testing.ts';
import { decodeWav } from '../../shared/audio/wav.ts';
import { saveWav } from '../fixture/sound.ts';
import { currentLine, goTo, listedLines, openSample } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

test('a blip and an expression go from the studio to the pack', async ({ launch, scratch }) => {
  const ba = await saveWav(scratch, 'ba.wav', inRoom(1, [[0.4, vowel(0.12)]]));
  const { page } = await launch({});
  await openSample(page, 'Stardew Valley');
  await listedLines(page).filter({ hasText: 'You must be' }).click();
  await page.getByRole('button', { name: 'Add an expression' }).click();
  const expression = page.getByRole('region', { name: 'Expression' });
  await expression.getByLabel('Volume', { exact: true }).selectOption('Soft');
  await expect(expression.getByText('You hear a stand-in')).toBeVisible();
  await expression.getByRole('button', { name: 'Edit the voice' }).click();

  const voice = page.getByRole('region', { name: 'Voice', exact: true });
  await voice.getByLabel('Pitches in cents').fill('200, 5000');
  await page.keyboard.press('Enter');
  await expect(voice.getByRole('alert')).toContainText('“5000” will not do');
  await voice.getByLabel('Pitches in cents').fill('200, 500');
  await voice.getByRole('button', { name: 'Add a blip' }).click();
  await voice.getByRole('button', { name: 'Record' }).click();
  await expect(currentLine(page)).toContainText('Odile’s blip 1');
  await page.locator('input[type=file]').setInputFiles(ba);
  await page.getByRole('button', { name: 'Approve' }).click();
  await expect(currentLine(page)).toContainText('Approved');

  await goTo(page, 'Game');
  await voice.getByLabel('Your own text').fill('Bees, bees and yet more bees, all day.');
  await page.keyboard.press('Enter');
  await expect(voice.getByRole('button', { name: 'Stop' })).toBeVisible();
  await expect(voice.getByRole('button', { name: 'Hear it' })).toBeVisible();
  await expect(voice.getByText('You hear a stand-in')).toBeHidden();

  const mod = join(scratch, 'Mod');
  await goTo(page, 'Export');
  await page.getByLabel('Mod folder').fill(mod);
  await page.getByRole('button', { name: 'Export 1 line' }).click();
  await expect(page.getByText('Exported 1 line.')).toBeVisible();
  const paths = (await readdir(mod, { recursive: true })).map((path) => join(mod, path));
  const files = (ending: string) =>
    Promise.all(paths.filter((path) => path.endsWith(ending)).map((path) => readFile(path)));
  const changes = (await files('.json')).flatMap((json) => JSON.parse(String(json)).Changes ?? []);
  const entries = Object.assign({}, ...changes.map(({ Entries }) => Entries));
  expect(entries.Odile.Pitch).toEqual([200, 500]);
  expect(entries[entries.Odile.CueName].FilePaths).toHaveLength(1);
  expect(entries['Characters\\Dialogue\\Odile:Introduction']).toEqual([{ Volume: [0.5, 0.6] }]);
  const blip = decodeWav((await files('.wav'))[0]);
  const onset = blip.samples.findIndex((sample) => Math.abs(sample) > 0.02);
  expect(onset).toBeGreaterThanOrEqual(0);
  expect(onset / blip.sampleRate).toBeLessThan(0.02);
});
