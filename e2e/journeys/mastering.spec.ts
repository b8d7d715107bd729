import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeAudioFile } from '../../electron/audio/decode.ts';
import { loudnessOf } from '../../shared/audio/mastering/loudness.testing.ts';
import { babble, saveWav } from '../fixture/sound.ts';
import { currentLine, findAndOpen, goTo, openSample, recordTake } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

test('the sound settings can be tried and undone, and reach the mod', async ({
  launch,
  scratch,
}) => {
  const { page } = await launch({ microphone: await saveWav(scratch, 'voice.wav', babble(1)) });
  await openSample(page, 'Final Fantasy IX');
  await findAndOpen(page, '47/6_P1', 'The baker has started');
  await recordTake(page, 2.5);
  await page.keyboard.press('a');
  await expect(currentLine(page)).toContainText('Approved');
  await goTo(page, 'Export');
  await page.getByLabel('Loudness of the voices').selectOption({ label: 'Quiet (−23 LUFS)' });

  await page.getByRole('button', { name: 'Character levels' }).click();
  await page.getByLabel('Find a character').fill('odo');
  const character = page.getByRole('list', { name: 'Characters' }).getByRole('listitem');
  for (let step = 0; step < 3; step++) await character.getByRole('slider').press('ArrowLeft');
  await expect(character).toContainText('3 dB quieter');
  await page.getByRole('button', { name: 'Done' }).click();

  await page.getByRole('button', { name: 'Clean up noise' }).click();
  await page.getByLabel('Reduce hiss and hum').click();
  for (const [name, query] of [
    ['Before', 'cleanup=0'],
    ['After', 'cleanup=1'],
  ]) {
    const answer = page.waitForResponse((response) => response.url().endsWith(query));
    await page.getByRole('button', { name }).click();
    expect((await answer).status()).toBe(200);
    await expect(page.getByRole('button', { pressed: true })).toHaveText(name);
  }
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByRole('button', { name: 'Clean up noise' })).toContainText('1 set');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('button', { name: 'Clean up noise' })).not.toContainText('set');

  const mod = join(scratch, 'Mod');
  await page.getByLabel('Mod folder').fill(mod);
  await page.getByRole('button', { name: 'Export 1 line' }).click();
  await expect(page.getByText('Exported 1 line.')).toBeVisible();
  const voice = (await readdir(mod, { recursive: true })).find((path) => path.endsWith('.ogg'));
  expect(loudnessOf(await decodeAudioFile(join(mod, voice)))).toBeCloseTo(-26, 0);
});
