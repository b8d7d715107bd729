import type { Page } from 'playwright/test';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { makeProject, storedTakes } from '../fixture/project.ts';
import { rackOf } from '../fixture/rack.ts';
import {
  enterBooth,
  goTo,
  recordedSoFar,
  recordingReaches,
  recordTake,
  takesOn,
} from '../fixture/steps.ts';
import { expect, test as base } from '../fixture/studio.ts';

const test = base.extend({
  async booth({ launch, scratch }, use) {
    const project = await makeProject(scratch);
    const { page } = await launch({ project });
    await use({ project, page, rack: await rackOf(page) });
  },
});

/** The furthest that any sample is from a 440 Hz tone that peaks at 0.5. */
function errorFrom440({ samples, sampleRate }: Pcm): number {
  const step = (2 * Math.PI * 440) / sampleRate;
  const phase = Math.atan2(samples[0] * Math.sin(step), samples[1] - samples[0] * Math.cos(step));
  return samples.reduce(
    (worst, sample, i) => Math.max(worst, Math.abs(sample - 0.5 * Math.sin(phase + i * step))),
    0,
  );
}

function microphoneList(page: Page) {
  return page.getByRole('combobox', { name: 'Microphone' });
}

test('every rate keeps its pitch, and either input alone its level', async ({ booth }) => {
  const { project, page, rack } = booth;
  const inputs = [
    { label: 'Headset', sampleRate: 16_000 },
    { label: 'Interface', sampleRate: 44_100, side: 1 },
    { label: 'Webcam', sampleRate: 48_000, side: 0 },
    { label: 'Desk', sampleRate: 96_000, side: 1 },
  ] as const;
  for (const input of inputs) await rack.plug(input);
  await enterBooth(page);
  for (const { label } of inputs) {
    await microphoneList(page).selectOption(label);
    await microphoneList(page).blur();
    await expect.poll(rack.inUse).toEqual([label]);
    await recordTake(page, 0.4);
  }
  const takes = await storedTakes(project);
  expect(takes.map(({ sampleRate }) => sampleRate)).toEqual([16_000, 44_100, 48_000, 96_000]);
  for (const take of takes) expect(errorFrom440(take)).toBeLessThan(0.0001);
});

test('a take runs from half a second before its key to a tail after it', async ({ booth }) => {
  const { project, page, rack } = booth;
  await rack.plug({ label: 'Ramp', sound: 'ramp' });
  const presses = await page.evaluateHandle(() => {
    const times: number[] = [];
    addEventListener('keydown', ({ timeStamp }) => times.push(timeStamp), true);
    return times;
  });
  await enterBooth(page);
  const startedAt = await rack.startedAt();
  await page.waitForFunction((since) => performance.now() > since + 1000, startedAt);
  await recordTake(page, 0.8);

  const [{ samples }] = await storedTakes(project);
  const indices = Array.from(samples, (sample) => sample * 2 ** 23);
  expect(indices.filter((index, i) => index !== indices[0] + i)).toEqual([]);
  const [start, stop] = (await presses.jsonValue()).map((time) => time - startedAt);
  expect(start - indices[0] / 48).toBeGreaterThanOrEqual(500);
  expect(indices.at(-1)! / 48 - stop).toBeGreaterThan(250);
});

test('a microphone that is refused, missing, unplugged or dead needs no restart', async ({
  booth,
}) => {
  const { project, page, rack } = booth;
  const problem = page.locator('.stage').getByRole('alert');
  const recordThen = async (mishap: () => Promise<unknown>) => {
    await expect(page.getByText('Mic on')).toBeVisible();
    const before = await takesOn(page).count();
    await page.keyboard.press('r');
    await recordingReaches(page, 0.6);
    const heard = await recordedSoFar(page);
    await mishap();
    await expect(takesOn(page)).toHaveCount(before + 1);
    await page
      .getByRole('alert')
      .filter({ hasText: 'stopped during the take. What was recorded is kept.' })
      .getByRole('button', { name: 'Dismiss' })
      .click();
    const take = (await storedTakes(project)).at(-1)!;
    expect(take.duration).toBeGreaterThan(heard - 0.06);
    expect(errorFrom440(take)).toBeLessThan(0.0001);
  };

  await rack.allow(false);
  await goTo(page, 'Record');
  await expect(problem).toContainText('not allowed to use the microphone');
  await rack.allow(true);
  await problem.getByRole('button', { name: 'Try again' }).click();
  await expect(problem).toContainText('No microphone was found');
  await rack.plug({ label: 'Laptop' });
  await recordThen(() => rack.unplug('Laptop'));
  await expect(problem).toContainText(/disconnected|No microphone was found/);

  await rack.plug({ label: 'Laptop' });
  await rack.plug({ label: 'Studio' });
  await microphoneList(page).selectOption('Studio');
  await microphoneList(page).blur();
  await expect.poll(rack.inUse).toEqual(['Studio']);
  await recordThen(() => rack.vanish('Studio'));
  await expect(
    page.getByText('Studio is not connected, so takes are recorded with Laptop'),
  ).toBeVisible();

  // The chosen one comes back during a take, which it must not interrupt.
  await page.keyboard.press('r');
  await rack.plug({ label: 'Studio' });
  await recordingReaches(page, 1);
  expect(await rack.inUse()).toEqual(['Laptop']);
  await page.keyboard.press('r');
  await expect(takesOn(page)).toHaveCount(3);
  await expect.poll(rack.inUse).toEqual(['Studio']);

  await recordThen(rack.stall);
  await expect(problem).toContainText('stopped sending sound');
  await problem.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByText('Mic on')).toBeVisible();
});

test("Chromium's own refusal is explained", async ({ launch, scratch }) => {
  const { page } = await launch({ project: await makeProject(scratch), allowMicrophone: false });
  await goTo(page, 'Record');
  await expect(page.getByRole('alert')).toContainText('not allowed to use the microphone');
  await expect(page.locator('.record-button')).toBeDisabled();
});

/** Notes the tracks that the page opens and the outputs that it plays to, and changes neither. */
function watchDevices(page: Page) {
  return page.evaluateHandle(() => {
    const seen = { tracks: [] as MediaStreamTrack[], outputs: [] as string[] };
    const { mediaDevices } = navigator;
    const open = mediaDevices.getUserMedia.bind(mediaDevices);
    mediaDevices.getUserMedia = async (constraints) => {
      const stream = await open(constraints);
      seen.tracks.push(...stream.getTracks());
      return stream;
    };
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = async function () {
      await play.call(this);
      const devices = await mediaDevices.enumerateDevices();
      seen.outputs.push(
        devices.find(({ deviceId }) => deviceId === this.sinkId)?.label ?? 'default',
      );
    };
    return seen;
  });
}

test('the chosen devices are remembered, unprocessed, and open only in Record', async ({
  launch,
  scratch,
}) => {
  const project = await makeProject(scratch);
  const first = await launch({ project });
  await enterBooth(first.page);
  await microphoneList(first.page).selectOption('Fake Audio Input 2');
  await first.page.getByRole('button', { name: 'Set-up' }).click();
  const stored = first.page.waitForResponse((response) =>
    /"output"/.test(response.request().postData() ?? ''),
  );
  await first.page.getByLabel('Listen through').selectOption('Fake Audio Output 2');
  await stored;
  await first.close();

  const { page } = await launch({ project });
  const seen = await watchDevices(page);
  const live = () =>
    seen.evaluate(({ tracks }) =>
      tracks
        .filter(({ readyState }) => readyState === 'live')
        .map((track) => ({ label: track.label, ...track.getSettings() })),
    );
  await goTo(page, 'Export');
  await expect(page.getByLabel('Mod folder')).toBeVisible();
  await goTo(page, 'Script');
  await expect(page.getByRole('searchbox')).toBeVisible();
  expect(await seen.evaluate(({ tracks }) => tracks.length)).toBe(0);

  await enterBooth(page);
  expect(await live()).toMatchObject([
    {
      label: 'Fake Audio Input 2',
      autoGainControl: false,
      noiseSuppression: false,
      echoCancellation: false,
    },
  ]);
  await recordTake(page, 0.6);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await expect
    .poll(() => seen.evaluate(({ outputs }) => outputs.at(-1)))
    .toBe('Fake Audio Output 2');

  // Leaving in the middle of a take saves it first.
  await page.keyboard.press('r');
  await recordingReaches(page, 0.6);
  await goTo(page, 'Export');
  await expect.poll(live).toEqual([]);
  await expect.poll(async () => (await storedTakes(project)).length).toBe(2);
});
