import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright/test';
import { babble, RATE, saveWav } from '../fixture/sound.ts';
import {
  callCore,
  currentLine,
  findAndOpen,
  openSample,
  recordingReaches,
  takesOn,
} from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

/** A second and a half of voice between pauses, over faint room noise. */
function utterance(level = 1) {
  const samples = Float32Array.from({ length: RATE * 3 }, () => (Math.random() - 0.5) / 4000);
  babble(3)
    .samples.subarray(0, RATE * 1.6)
    .forEach((sample, i) => (samples[i + RATE * 0.7] += sample * level));
  return { sampleRate: RATE, samples };
}

async function setUp(page: Page, option: string): Promise<void> {
  await page.getByRole('button', { name: 'Set-up' }).click();
  await page.getByLabel(option).check();
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByText('Mic on')).toBeVisible();
}

async function addFiles(page: Page, ...files: string[]): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Add a file' }).click();
  await (await chooser).setFiles(files);
}

/** Waits until the meter has shown a voice, or a pause. */
async function untilLevel(page: Page, loud: boolean): Promise<void> {
  await page.waitForFunction(
    (loud) => Number(document.querySelector('[role=meter]')!.ariaValueNow) > -35 === loud,
    loud,
  );
}

test('a pedal holds to talk, and a good take moves on to the next line of its character', async ({
  launch,
  scratch,
}) => {
  const spoken = utterance();
  const samples = new Float32Array(RATE * 6);
  for (let i = 0; i < samples.length; i++)
    samples[i] = spoken.samples[i] ?? spoken.samples[i % 9999];
  const { page } = await launch({
    microphone: await saveWav(scratch, 'mic.wav', { ...spoken, samples }),
  });
  await openSample(page, 'Final Fantasy IX');
  await page.keyboard.press('?');
  await page.getByRole('button', { name: 'Record, and stop' }).click();
  await page.keyboard.press('PageDown');
  await page.keyboard.press('Escape');
  await findAndOpen(page, '47/3', 'Why is everyone looking');
  await setUp(page, 'Hold to talk');
  await setUp(page, 'After a good take');

  // From the pause after one utterance to the pause after the next.
  await untilLevel(page, true);
  await untilLevel(page, false);
  await page.keyboard.down('PageDown');
  await untilLevel(page, true);
  await untilLevel(page, false);
  await page.keyboard.up('PageDown');
  await expect(currentLine(page)).toContainText('Shh. Do you hear that?');
  await expect(page.getByText('1 of 26 lines recorded')).toBeVisible();
});

test('a count-in comes before the take, and can be called off', async ({ launch }) => {
  const { page } = await launch();
  await openSample(page, 'Final Fantasy IX');
  await findAndOpen(page, '47/3', 'Why is everyone looking');
  await setUp(page, 'Count in');
  await page.keyboard.press('r');
  await page.keyboard.press('r');
  await expect(page.getByRole('button', { name: 'Record', exact: true }).last()).toBeVisible();

  await page.keyboard.press('r');
  await page.waitForFunction(() => document.querySelector('.count-in'));
  await recordingReaches(page, 0.6);
  await page.keyboard.press('r');
  await expect(takesOn(page)).toHaveCount(1);
});

test('files become takes with their faults shown, and a tap replaces none', async ({
  launch,
  scratch,
}) => {
  const room = { sampleRate: RATE, samples: utterance(0).samples };
  const { page } = await launch({ microphone: await saveWav(scratch, 'room.wav', room) });
  await openSample(page, 'Final Fantasy IX');
  await findAndOpen(page, '47/3', 'Why is everyone looking');
  await writeFile(join(scratch, 'notes.mp3'), 'These are notes, not sound.');
  await addFiles(
    page,
    join(scratch, 'notes.mp3'),
    await saveWav(scratch, 'loud.wav', utterance(12)),
  );
  await expect(page.getByRole('alert')).toContainText(/^notes.mp3 is not audio/);
  await expect(takesOn(page).first()).toContainText('Distorted');

  const bytes = [...(await readFile(await saveWav(scratch, 'good.wav', utterance())))];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], 'good.wav'));
    return transfer;
  }, bytes);
  await currentLine(page).dispatchEvent('drop', { dataTransfer });
  await expect(takesOn(page).nth(1)).toContainText('Picked');

  await expect(page.getByText('Mic on')).toBeVisible();
  await page.keyboard.press('r');
  await page.keyboard.press('r');
  await expect(page.getByText('Take 2 is still picked')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeEnabled();
  await page.keyboard.press('a');
  await expect(takesOn(page).nth(1)).toContainText('Approved');
  await expect(takesOn(page)).toHaveCount(3);
});

test("the line before, and the character's reference, play on a key", async ({
  launch,
  scratch,
}) => {
  const { page } = await launch();
  const played = async (key: string) => {
    const response = page.waitForResponse(/\/mastered\b/);
    await page.keyboard.press(key);
    return /takes\/([^/]+)/.exec((await response).url())![1];
  };
  await openSample(page, 'Final Fantasy IX');
  await findAndOpen(page, '47/3', 'Why is everyone looking');
  await addFiles(page, await saveWav(scratch, 'good.wav', utterance()));
  await expect(takesOn(page)).toHaveCount(1);
  const { take: id } = await callCore(page, 'lines.get', { id: '47/3' });
  await page.getByRole('button', { name: 'Use as the reference for Zidane' }).click();
  await expect(page.getByText('This take is now the reference')).toBeVisible();

  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('button', { name: 'Cue' })).toBeEnabled();
  await expect(page.getByRole('button', { name: 'Reference' })).toBeDisabled();
  expect(await played('c')).toBe(id);

  await findAndOpen(page, '71/2', 'Shh.');
  await expect(page.getByRole('button', { name: 'Reference' })).toBeEnabled();
  await expect(page.locator('.lucide-square')).toHaveCount(0);
  expect(await played('v')).toBe(id);
});

test('the microphone check says what to change', async ({ launch, scratch }) => {
  const hiss = Float32Array.from({ length: RATE }, () => (Math.random() - 0.5) / 2000);
  const microphone = await saveWav(scratch, 'room.wav', { sampleRate: RATE, samples: hiss });
  const { page } = await launch({ microphone });
  await openSample(page, 'Stardew Valley');
  await page.keyboard.press('2');
  await page.getByRole('button', { name: 'Check' }).click();
  await page.getByRole('button', { name: 'Start' }).click();
  await expect(page.getByText('Now read this aloud')).toBeVisible();
  await expect(page.getByRole('dialog')).toContainText(/Room -(7\d|8\d) dB/);
  await expect(page.getByRole('dialog').locator('.notice.warning').first()).toContainText(
    /voice|hear|speech/i,
  );
});
