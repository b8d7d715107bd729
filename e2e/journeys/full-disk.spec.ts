import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright/test';
import { encodeWav } from '../../shared/audio/wav.ts';
import { expectIntact, makeProject, savedCopy, storedTakes } from '../fixture/project.ts';
import { smallDisk, type SmallDisk } from '../fixture/small-disk.ts';
import { breaksInTone, saveWav, steadyTone } from '../fixture/sound.ts';
import {
  callCore,
  enterBooth,
  openSample,
  recordingReaches,
  recordTake,
  takesOn,
} from '../fixture/steps.ts';
import { expect, test as base } from '../fixture/studio.ts';

/** One second from the stand-in microphone: 44.1 kHz, two channels, floats. */
const SECOND = 352_800;

const test = base.extend<{ disk: SmallDisk & { project: string; microphone: string } }>({
  async disk({ scratch }, use) {
    const folder = join(scratch, 'disk');
    mkdirSync(folder);
    const disk = smallDisk(folder);
    if (!disk) return base.skip(true, 'Needs Linux, to mount a disk or limit the size of files.');
    try {
      console.log(`The full disk is a ${disk.kind}.`);
      const microphone = await saveWav(scratch, 'tone.wav', steadyTone());
      await use({ ...disk, microphone, project: await makeProject(folder) });
    } finally {
      disk.remove();
    }
  },
});

function unsaved(page: Page) {
  return page.getByRole('alert').filter({ hasText: /not saved yet.*Free some space/ });
}

async function tryAgain(page: Page): Promise<void> {
  const started = page.waitForResponse(/recordings.start/);
  await unsaved(page).getByRole('button', { name: 'Try again' }).click();
  await started;
}

test('a disk that fills during a take stops it, and loses none of it', async ({ disk, launch }) => {
  const { project, microphone } = disk;
  const { page, corePid } = await launch({ project, microphone });
  await enterBooth(page);
  await recordTake(page, 0.6);
  const [first] = await storedTakes(project);

  disk.leave(corePid, 1.5 * SECOND);
  await page.keyboard.press('r');
  await expect(unsaved(page)).toBeVisible();
  await expect(page.getByRole('timer')).toBeHidden();
  const tape = readdirSync(join(project, 'recordings')).find((name) => name.endsWith('.pcm'))!;
  expect(statSync(join(project, 'recordings', tape)).size).toBeGreaterThan(1.45 * SECOND);
  await tryAgain(page);
  await expect(unsaved(page)).toBeVisible();

  disk.free(corePid);
  await tryAgain(page);
  await expect(takesOn(page)).toHaveCount(2);
  const [before, saved] = await storedTakes(project);
  expect(before.id).toBe(first.id);
  // Longer than what the disk took: the page had the rest, and the tail.
  expect(saved.duration).toBeGreaterThan(1.8);
  expect(breaksInTone(saved)).toEqual([]);
  await expectIntact(project);
});

test('a disk that fills during the save loses nothing', async ({ disk, launch }) => {
  const { project, microphone } = disk;
  const studio = await launch({ project, microphone });
  const { page, corePid } = studio;
  await enterBooth(page);
  let room = 1000;
  await page.route(/recordings.finish/, (route) => {
    if (room > 0) disk.leave(corePid, room);
    return route.continue();
  });
  await page.keyboard.press('r');
  await recordingReaches(page, 0.8);
  await page.keyboard.press('r');
  await expect(unsaved(page)).toBeVisible();
  const copy = await savedCopy(studio);

  // Now the audio fits, and the database's entry does not.
  room = encodeWav(copy).length;
  if (disk.kind === 'tmpfs') {
    await tryAgain(page);
    await expect(unsaved(page)).toContainText('project.sqlite');
  }

  room = 0;
  disk.free(corePid);
  await tryAgain(page);
  await expect(takesOn(page)).toHaveCount(1);
  const [saved] = await storedTakes(project);
  expect(Buffer.compare(encodeWav(saved), encodeWav(copy))).toBe(0);
  expect(breaksInTone(saved)).toEqual([]);
  await expectIntact(project);
});

test('an unsaved take stays with its project, and what was written outlasts the window', async ({
  disk,
  launch,
}) => {
  test.skip(process.env.CUEBOOTH_DOOR === 'electron', 'The shell asks natively before a reload.');
  const { project, microphone } = disk;
  const { page, corePid } = await launch({ project, microphone });
  await enterBooth(page);
  disk.leave(corePid, SECOND);
  await page.keyboard.press('r');
  await expect(unsaved(page)).toBeVisible();
  disk.free(corePid);

  await callCore(page, 'project.close');
  await openSample(page, 'Final Fantasy IX');
  await expect(page.getByRole('alert')).toContainText(`open its project again: ${project}`);
  await expect(page.getByRole('button', { name: 'Try again' })).toBeHidden();

  await callCore(page, 'project.open', { folder: project });
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await page.getByRole('button', { name: 'Keep it as a take' }).click();
  await expect(takesOn(page)).toHaveCount(1);
  const [kept] = await storedTakes(project);
  expect(kept.duration).toBeCloseTo(1, 1);
  expect(breaksInTone(kept)).toEqual([]);
  await expectIntact(project);
});
