import { mkdirSync, readdirSync, watch } from 'node:fs';
import { availableParallelism, loadavg } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright/test';
import { expectIntact, makeProject, savedCopy, storedTakes } from '../fixture/project.ts';
import { breaksInTone, saveWav, steadyTone } from '../fixture/sound.ts';
import {
  callCore,
  enterBooth,
  recordedSoFar,
  recordingReaches,
  takesOn,
} from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

test.skip(process.env.CUEBOOTH_DOOR === 'electron', 'The window and its core die together.');

/** Each moment of a save is known by the file that it touches. */
const FILES = {
  labelling: ['recordings', /\.tmp$/],
  writing: ['takes', /\.tmp$/],
  written: ['takes', /\.wav$/],
  committing: ['.', /-wal$/],
} as const;
const MOMENTS = [
  ...['recording', 'labelling', 'writing', 'recording', 'tail'],
  ...['committing', 'recording', 'mixing', 'written', 'saved'],
];

function touched(project: string, [place, pattern]: readonly [string, RegExp]): Promise<void> {
  const folder = join(project, place);
  const folders =
    place === 'takes' ? readdirSync(folder).map((name) => join(folder, name)) : [folder];
  return new Promise((resolve) => {
    const watchers = folders.map((path) =>
      watch(path, (_, name) => {
        if (!pattern.test(name ?? '')) return;
        resolve();
        setImmediate(() => watchers.forEach((watcher) => watcher.close()));
      }),
    );
  });
}

/** A project whose folders are all there to be watched. */
async function watchableProject(scratch: string): Promise<string> {
  const project = await makeProject(scratch);
  mkdirSync(join(project, 'recordings'));
  for (let i = 0; i < 256; i++) mkdirSync(join(project, 'takes', i.toString(16).padStart(2, '0')));
  return project;
}

/** Half a second, unless the machine is so overloaded that the core may not even run that often. */
function allowedLoss(): number {
  if (loadavg()[0] <= 6 * availableParallelism()) return 0.5;
  console.log('The machine is overloaded, so this kill may lose a second.');
  return 1;
}

/** Records up to a moment. Returns the seconds that must survive a kill, less the allowed loss. */
async function recordUntil(page: Page, project: string, moment: string, chance: number) {
  if (moment === 'labelling') {
    const reached = touched(project, FILES.labelling);
    await page.keyboard.press('r');
    await reached;
    return 0;
  }
  await page.keyboard.press('r');
  await recordingReaches(page, 0.7 + (moment === 'recording' ? 0.8 : 0.1) * chance);
  const heard = await recordedSoFar(page);
  if (moment === 'recording') return heard - allowedLoss();

  const reached = {
    tail: () => sleep(300 * chance),
    mixing: () => page.waitForRequest(/recordings.finish/).then(() => sleep(20 * chance)),
    saved: () => page.waitForResponse(/recordings.finish/),
  }[moment];
  await Promise.all([reached?.() ?? touched(project, FILES[moment]), page.keyboard.press('r')]);
  // The clock is rounded to tenths, and the tail is 0.35 s.
  return moment === 'tail' ? heard - allowedLoss() : heard + 0.29;
}

/** Keeps the interrupted recording, unless it is a take already or never began. */
async function keepWhatIsOffered(page: Page): Promise<boolean> {
  const offers = await callCore(page, 'recordings.unfinished');
  if (offers.length === 0) return false;
  await page.getByRole('button', { name: 'Keep it as a take' }).dblclick();
  await expect(page.getByText('A recording was interrupted')).toBeHidden();
  await expect(page.getByRole('alert')).toBeHidden();
  return true;
}

for (const [victim, seed] of [
  ['core', 2024],
  ['page', 77_003],
] as const) {
  test(`killing the ${victim} at ten moments loses no take`, async ({ launch, scratch }) => {
    let state: number = seed;
    const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
    const project = await watchableProject(scratch);
    const microphone = await saveWav(scratch, 'tone.wav', steadyTone());
    const studio = await launch({ project, microphone });
    const browser = studio.browser!;
    let { page, corePid } = studio;
    let finished = await storedTakes(project);

    for (const [index, moment] of MOMENTS.entries()) {
      await test.step(moment, async () => {
        // Two takes of the very same sound would share a file, and the second would write none.
        await saveWav(scratch, 'tone.wav', steadyTone(0.2 + index / 100));
        await enterBooth(page);
        const pid = victim === 'core' ? corePid : await browser.rendererPid(page);
        const crashed = victim === 'page' && page.waitForEvent('crash');
        const owed = await recordUntil(page, project, moment, random());
        process.kill(pid, 'SIGKILL');
        await crashed;
        await page.close();
        if (victim === 'core') corePid = await browser.restartCore();
        page = await browser.newTab();

        const offered = await keepWhatIsOffered(page);
        if (moment === 'recording' && owed > 0) expect(offered).toBe(true);
        const takes = await storedTakes(project);
        const added = takes.slice(finished.length);
        expect(takes.slice(0, finished.length).map(({ id }) => id)).toEqual(
          finished.map(({ id }) => id),
        );
        expect(added.length).toBeLessThanOrEqual(1);
        expect(added[0]?.duration ?? 0).toBeGreaterThanOrEqual(owed);
        finished = takes;
      });
    }
    expect(finished.flatMap(breaksInTone)).toEqual([]);
    await expectIntact(project);
  });
}

test('a page that outlives its core hands over the take, and saves it later', async ({
  launch,
  scratch,
}) => {
  const project = await makeProject(scratch);
  const microphone = await saveWav(scratch, 'tone.wav', steadyTone());
  const studio = await launch({ project, microphone });
  const { page, corePid, browser } = studio;
  await enterBooth(page);
  await page.keyboard.press('r');
  await recordingReaches(page, 1.2);
  process.kill(corePid, 'SIGKILL');
  await expect(page.getByText(/this window still has it.*no longer running/)).toBeVisible();
  await expect(page.getByRole('timer')).toBeHidden();
  const copy = await savedCopy(studio);
  expect(copy.samples.length / copy.sampleRate).toBeGreaterThan(1.15);
  expect(breaksInTone(copy)).toEqual([]);

  // Keeping the first part in a new tab must not cost the old one the rest.
  await browser!.restartCore();
  const tab = await browser!.newTab();
  expect(await keepWhatIsOffered(tab)).toBe(true);
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(takesOn(tab)).toHaveCount(2);
  const [part, whole] = await storedTakes(project);
  expect(whole.duration).toBeGreaterThan(part.duration + 0.3);
  expect(breaksInTone(whole)).toEqual([]);
  await expectIntact(project);
});
