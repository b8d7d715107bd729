import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright/test';
import { decodeAudioFile } from '../../electron/audio/decode.ts';
import type { RunningStudio } from '../fixture/door.ts';
import { babble, likeness, saveWav } from '../fixture/sound.ts';
import { currentLine, goTo, listedLines, openSample, recordTake } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

const [FIRST_EVENING, SECOND_EVENING] = [babble(1), babble(2)];

/** Presses a button that makes a pack, and returns the file. */
async function packFrom(page: Page, button: string, holds: string): Promise<string> {
  await page.getByRole('button', { name: button }).click();
  const dialog = page.getByRole('dialog', { name: 'The pack is ready' });
  await expect(dialog).toContainText(holds);
  const file = await dialog.locator('code').innerText();
  await dialog.getByRole('button', { name: 'Done' }).click();
  return file;
}

async function mergeInto(studio: RunningStudio, file: string, button: string, brings: string) {
  const { page } = studio;
  await studio.chooseFile(file, () => page.getByRole('button', { name: button }).click());
  await expect(page.getByRole('dialog')).toContainText(brings);
  await page.getByRole('button', { name: 'Merge', exact: true }).click();
  await expect(page.getByText('The pack is merged.')).toBeVisible();
}

async function toHandOffs(page: Page): Promise<void> {
  await goTo(page, 'Cast');
  await page.getByRole('button', { name: 'Hand-offs' }).click();
}

test('a director and a remote actor go the whole round, by packs', async ({ launch, scratch }) => {
  const actorArrives = async (voice: typeof FIRST_EVENING) =>
    launch({
      microphone: await saveWav(scratch, 'voice.wav', voice),
      env: { CUEBOOTH_HOME: join(scratch, 'actor') },
    });
  const director = await launch();
  const { page } = director;
  await openSample(page, 'Final Fantasy IX');
  await goTo(page, 'Cast');
  await page.getByRole('button', { name: 'Vivi', exact: true }).click();
  await page.getByLabel('Pronunciation').fill('Flour rhymes with hour');
  await page.getByLabel('Played by').fill('Bo');
  await page.keyboard.press('Enter');
  await toHandOffs(page);
  const assignment = await packFrom(page, 'Make a pack for Bo', '2 lines for Bo');

  let actor = await actorArrives(FIRST_EVENING);
  await actor.chooseFile(assignment, () =>
    actor.page.getByRole('button', { name: 'Open a pack' }).click(),
  );
  await expect(listedLines(actor.page)).toHaveCount(2);
  await goTo(actor.page, 'Record');
  await expect(actor.page.getByText('Flour rhymes with hour')).toBeVisible();
  await recordTake(actor.page, 2);
  await actor.page.keyboard.press('ArrowRight');
  await expect(currentLine(actor.page)).toContainText('The footprints stop');
  await recordTake(actor.page, 2);
  await goTo(actor.page, 'Send');
  const takes = await packFrom(actor.page, 'Pack what is new', '2 takes');
  await actor.close();

  await mergeInto(director, takes, 'Merge a pack', '2 new takes by Bo');
  await goTo(page, 'Review');
  await expect(currentLine(page)).toContainText('little footprints');
  await page.keyboard.press('a');
  await expect(currentLine(page)).toContainText('The footprints stop');
  await page.keyboard.press('r');
  await page.getByLabel('Retake note').fill('More frightened');
  await page.keyboard.press('Enter');
  await expect(page.getByText('That was the last take')).toBeVisible();
  await toHandOffs(page);
  const verdicts = await packFrom(page, 'Make a pack for Bo', '2 lines for Bo');

  actor = await actorArrives(SECOND_EVENING);
  await mergeInto(actor, verdicts, 'Open a pack', '1 retake request');
  await actor.page.getByRole('button', { name: 'My retakes' }).click();
  await expect(currentLine(actor.page)).toContainText('Retake: More frightened');
  await recordTake(actor.page, 2);
  await goTo(actor.page, 'Send');
  const retake = await packFrom(actor.page, 'Pack what is new', '1 take and');
  await actor.close();

  await mergeInto(director, retake, 'Merge a pack', '1 new take by Bo');
  await goTo(page, 'Review');
  await expect(currentLine(page)).toContainText('The footprints stop');
  await page.keyboard.press('a');
  await goTo(page, 'Export');
  await page.getByLabel('Mod folder').fill(join(scratch, 'mod'));
  await page.getByRole('button', { name: 'Export 2 lines' }).click();
  await expect(page.getByText('Exported 2 lines.')).toBeVisible();

  const voices = join(scratch, 'mod/StreamingAssets/Assets/Resources/Sounds/Voices/US');
  expect(await readdir(voices)).toEqual(['47', '71']);
  expect(
    likeness(await decodeAudioFile(join(voices, '47/va_5.ogg')), FIRST_EVENING, 0.5),
  ).toBeGreaterThan(0.95);
  expect(
    likeness(await decodeAudioFile(join(voices, '71/va_1.ogg')), SECOND_EVENING, 0.5),
  ).toBeGreaterThan(0.95);
});
