import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright/test';
import { synthesiserFor } from '../../electron/split/espeak.ts';
import { audit } from '../fixture/audit.ts';
import { makeProject, storedTakes } from '../fixture/project.ts';
import { saveWav } from '../fixture/sound.ts';
import { enterBooth, goTo } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

/** The texts, with a second of quiet room around each. */
async function reading(folder: string, texts: string[]): Promise<string> {
  const voice = await synthesiserFor('en');
  // Copied, because the synthesiser fills the same samples again.
  const spoken = texts.map((text) => structuredClone(voice.speak(text).pcm));
  const { sampleRate } = spoken[0];
  const room = new Array(sampleRate).fill(0);
  const all = room.concat(...spoken.flatMap(({ samples }) => [Array.from(samples), room]));
  let seed = 1;
  const hiss = () => ((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647 - 0.5) / 500;
  const samples = Float32Array.from(all, (sample) => sample / 2 + hiss());
  return saveWav(folder, 'evening.wav', { sampleRate, samples });
}

function partsOn(page: Page) {
  return page.getByRole('listbox', { name: 'Parts' }).getByRole('option');
}

test('a file dropped on a character is split, corrected, taken up again and added', async ({
  launch,
  scratch,
}) => {
  const file = await reading(scratch, [
    'Because you are a thief, you have pockets, and you are whistling!',
    'Halt! Unhand that municipal property and step away from the cauldron!',
    'Your whistling is flat.',
  ]);
  const project = await makeProject(scratch);
  const { page } = await launch({ project });
  const parts = partsOn(page);
  await goTo(page, 'Cast');
  const dataTransfer = await page.evaluateHandle(
    (base64) => {
      const transfer = new DataTransfer();
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      transfer.items.add(new File([bytes], 'evening.wav'));
      return transfer;
    },
    readFileSync(file, 'base64'),
  );
  await page.getByRole('row', { name: 'Steiner' }).dispatchEvent('drop', { dataTransfer });
  await expect(parts).toHaveText([/Matched.*Because/, /Matched.*Halt!/, /Matched.*flat/], {
    timeout: 60_000,
  });

  const sound = page.waitForResponse(/sound\?start=/);
  await parts.nth(1).click();
  expect((await sound).status()).toBe(200);
  await page.keyboard.press('Delete');
  await expect(parts.last()).toContainText(/Discarded.*Halt!/);
  await page.keyboard.press('Control+z');
  await expect(parts.nth(1)).toContainText(/Matched.*Halt!/);
  await page.keyboard.press('x');
  await expect(parts).toHaveText([/Doubtful.*Halt!/, /Doubtful.*Halt!/, /Because/, /flat/]);
  await audit(page, 'Split at the pause');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Join it with the nextM');
  await page.keyboard.press('Escape');
  await page.keyboard.press('/');
  await page.keyboard.type('pockets');
  await page.keyboard.press('Enter');
  await expect(parts.nth(2)).toContainText(/Confirmed.*Because/);

  await page.getByRole('button', { name: 'Finish later' }).click();
  await page.getByRole('button', { name: 'Open it' }).click();
  await expect(parts).toHaveCount(4);
  await page.reload();
  await page.getByRole('button', { name: 'Open it' }).click();
  await page.getByRole('button', { name: 'Add 3 takes' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Left out: 1 doubtful match that you have not confirmed.');
  await dialog.getByLabel('Actor').fill('Bea');
  await dialog.getByLabel("Remove the project's copy").check();
  await dialog.getByRole('button', { name: 'Add 3 takes' }).click();
  await expect(page.getByText('Added 3 takes.')).toBeVisible({ timeout: 60_000 });
  expect(await storedTakes(project)).toMatchObject(
    ['47/4', '47/4', '71/11'].map((line) => ({ line, actor: 'Bea', fileName: 'evening.wav' })),
  );
  expect(readdirSync(join(project, 'splits'))).toEqual([]);
});

test('an actor reads hands-free, and neither adding takes nor a closed page loses the recording', async ({
  launch,
  scratch,
}) => {
  const microphone = await reading(scratch, ['Your whistling is flat.']);
  const project = await makeProject(scratch);
  const { page } = await launch({ project, microphone });
  const start = () => page.getByRole('button', { name: 'Record hands-free' }).click();
  const reach = async (seconds: number) => {
    const elapsed = async () => Number((await page.getByRole('timer').innerText()).slice(2));
    await expect
      .poll(elapsed, { intervals: [100], timeout: 30_000 })
      .toBeGreaterThanOrEqual(seconds);
  };
  await enterBooth(page);
  await page.getByLabel('Speaker filter').selectOption({ label: 'Steiner (4)' });
  await start();
  await audit(page, 'Recording hands-free');
  // Long enough to hold the whole line, wherever in its loop the microphone is.
  await reach(6);
  await page.keyboard.press('PageDown');
  await expect(page.locator('.prompter [aria-current=true]')).toContainText(/Clonk.*Halt!/);
  await page.getByRole('button', { name: 'Stop and split' }).click();
  await expect(partsOn(page).filter({ hasText: /Matched.*flat/ })).not.toHaveCount(0, {
    timeout: 60_000,
  });
  await page.getByRole('button', { name: /^Add \d/ }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Add \d/ })
    .click();
  await expect(page.getByText(/^Added \d/)).toBeVisible({ timeout: 60_000 });
  expect(await storedTakes(project)).toContainEqual(expect.objectContaining({ line: '71/11' }));

  await start();
  await reach(1);
  page.once('dialog', (leaving) => leaving.accept());
  await page.reload();
  await expect(page.getByText('is waiting to be split')).toBeVisible();
  expect(readdirSync(join(project, 'splits'))).toHaveLength(2);
  await page.getByRole('button', { name: 'Discard' }).click();
  await expect(page.getByRole('dialog')).toContainText('the only copy of this performance');
  await page.getByRole('button', { name: 'Delete it for good' }).click();
  await expect.poll(() => readdirSync(join(project, 'splits'))).toHaveLength(1);
});
