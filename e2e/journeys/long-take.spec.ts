import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright/test';
import { withProject } from '../../electron/project/open-project.ts';
import { allLines } from '../../electron/script/list-lines.ts';
import { insertTake, readingOf } from '../../electron/takes/insert-take.ts';
import { storeAudio } from '../../electron/takes/take-audio.ts';
import { makeProject, storedTakes } from '../fixture/project.ts';
import { babble, breaksInTone, saveWav, steadyTone } from '../fixture/sound.ts';
import { callCore, enterBooth, recordedSoFar, recordingReaches } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

function recordEveryLine(folder: string): Promise<void> {
  return withProject(folder, async (project) => {
    const lines = allLines(project.db).filter(({ status }) => status === 'unrecorded');
    for (const [index, { id }] of lines.entries()) {
      const take = {
        ...(await storeAudio(folder, babble(index + 1))),
        id: randomUUID(),
        fileName: null,
      };
      await project.write((db) => insertTake(db, { ...readingOf(db, id, 'Ann'), ...take }));
    }
  });
}

/** Follows the core's jobs. Returns the function that exports, and gives the ended job. */
async function exporter(page: Page) {
  const ended = await page.evaluateHandle(() => {
    const jobs = new Map();
    new EventSource(`/api/events?page=${crypto.randomUUID()}`).onmessage = ({ data }) => {
      const { job } = JSON.parse(data);
      if (job && job.state !== 'running') jobs.set(job.id, job);
    };
    return jobs;
  });
  return async (folder: string) => {
    const { job } = await callCore(page, 'export.run', {
      folder,
      includeUnreviewed: true,
      zip: true,
    });
    const outcome = await page.waitForFunction(([jobs, id]) => jobs.get(id), [ended, job], {
      timeout: 90_000,
    });
    return outcome.jsonValue();
  };
}

async function stopAndRead(page: Page, project: string) {
  const saved = page.waitForResponse(/recordings.finish/);
  await page.keyboard.press('r');
  await saved;
  return (await storedTakes(project)).at(-1)!;
}

test('a minute recorded during exports has no gap', async ({ launch, scratch }) => {
  test.setTimeout(240_000);
  const project = await makeProject(scratch);
  await recordEveryLine(project);
  const { page } = await launch({
    project,
    microphone: await saveWav(scratch, 'tone.wav', steadyTone()),
  });
  await enterBooth(page);
  const exportTo = await exporter(page);

  await page.keyboard.press('r');
  // One export follows another, each with every clip to master and encode, on a machine of any speed.
  for (let round = 0; (await recordedSoFar(page)) < 60; round++) {
    await rm(join(project, 'cache'), { recursive: true, force: true });
    const job = await exportTo(join(scratch, `mod-${round}`));
    expect(job).toMatchObject({ state: 'done', result: { voiced: 26, unchanged: 0 } });
  }
  const take = await stopAndRead(page, project);
  expect(take.duration).toBeGreaterThan(60);
  expect(breaksInTone(take)).toEqual([]);
  expect(take.flags).not.toContain('dropout');
  expect(take.flags).not.toContain('silent');
});

test('a busy page loses no sound, and a frozen one says that it did', async ({
  launch,
  scratch,
}) => {
  test.skip(process.platform === 'win32', 'Windows has no signal that freezes a process.');
  test.skip(process.env.CUEBOOTH_DOOR === 'electron', 'Needs the processes of a browser.');
  const project = await makeProject(scratch);
  const { page, browser } = await launch({
    project,
    microphone: await saveWav(scratch, 'tone.wav', steadyTone()),
  });
  await enterBooth(page);

  await page.keyboard.press('r');
  await recordingReaches(page, 0.6);
  const before = await recordedSoFar(page);
  // The key waits behind the work, as does the sound that came before it.
  const work = page.evaluate(() => {
    for (const until = performance.now() + 2500; performance.now() < until;);
  });
  await sleep(1500);
  const [busy] = await Promise.all([stopAndRead(page, project), work]);
  expect(busy.duration).toBeGreaterThan(before + 1.5);
  expect(breaksInTone(busy)).toEqual([]);
  expect(busy.flags).not.toContain('dropout');

  const pid = await browser!.rendererPid(page);
  await page.keyboard.press('r');
  await recordingReaches(page, 1);
  process.kill(pid, 'SIGSTOP');
  await sleep(1700);
  process.kill(pid, 'SIGCONT');
  await recordingReaches(page, 3);
  const frozen = await stopAndRead(page, project);
  expect(breaksInTone(frozen)).not.toEqual([]);
  expect(frozen.flags).toContain('dropout');
});
