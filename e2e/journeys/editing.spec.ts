import { readdir } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import type { Page } from 'playwright/test';
import { decodeAudioFile } from '../../electron/audio/decode.ts';
import { standInEditor } from '../../electron/external-editor/editor.testing.ts';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { decodeWav, encodeWav } from '../../shared/audio/wav.ts';
import { babble, likeness, RATE, saveWav } from '../fixture/sound.ts';
import { findAndOpen, goTo, openSample, takesOn } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

/** Four seconds of voice, from 0.5 to 4.5. */
const TAKE = { sampleRate: RATE, samples: new Float32Array(5 * RATE) };
TAKE.samples.set(babble(1).samples, RATE / 2);

const editorOn = (page: Page) => page.getByRole('group', { name: 'Editor' });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function ask(page: Page, name: string, input: object) {
  const init = { method: 'POST', body: JSON.stringify(input) };
  return page.evaluate(async ([path, init]) => (await fetch(path, init)).json(), [
    `/api/calls/${name}`,
    init,
  ] as const);
}

/** Opens a line that has `TAKE`, and notes each sound that the page starts. Returns the line's ID. */
async function openTake(page: Page): Promise<string> {
  await openSample(page, 'Final Fantasy IX');
  await page.evaluate(() => {
    const [sounds, played] = [new Map<string, Blob>(), [] as Blob[]];
    const { createObjectURL, revokeObjectURL } = URL;
    const { play } = HTMLMediaElement.prototype;
    URL.createObjectURL = (blob: Blob) => {
      const url = createObjectURL(blob);
      sounds.set(url, blob);
      return url;
    };
    URL.revokeObjectURL = (url) => void (sounds.delete(url) && revokeObjectURL(url));
    HTMLMediaElement.prototype.play = function () {
      played.push(sounds.get(this.src)!);
      return play.call(this);
    };
    Object.assign(window, { sounds, played });
  });
  const [line] = await ask(page, 'lines.ids', { filter: { search: '47/4' }, offset: 0, limit: 1 });
  await page.evaluate(
    ([path, wav]) =>
      fetch(path, { method: 'POST', body: Uint8Array.from(atob(wav), (c) => c.charCodeAt(0)) }),
    [
      `/api/takes?${new URLSearchParams({ line, name: 'voice.wav' })}`,
      Buffer.from(encodeWav(TAKE)).toString('base64'),
    ],
  );
  await findAndOpen(page, '47/4', 'Because');
  await expect(button(page, 'Play')).toBeEnabled();
  await expect(page.getByTitle('Drag to trim the start')).toBeVisible();
  return line;
}

async function drag(page: Page, from: number | string, to: number): Promise<void> {
  const wave = (await page.getByRole('figure').boundingBox())!;
  const xOf = (seconds: number) => wave.x + (wave.width * seconds) / 5;
  if (typeof from === 'string') await page.getByTitle(from).hover();
  else await page.mouse.move(xOf(from), wave.y + wave.height / 3);
  await page.mouse.down();
  await page.mouse.move(xOf(to), wave.y + wave.height / 3, { steps: 4 });
  await page.mouse.up();
}

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

const timesPlayed = (page: Page) => page.evaluate<number>('played.length');

async function lastPlayed(page: Page): Promise<Pcm> {
  const base64 = await page.evaluate<string>('played.at(-1).bytes().then((b) => b.toBase64())');
  return decodeWav(Buffer.from(base64, 'base64'));
}

/** Of a stretch, in decibels. */
function levelOf({ samples }: Pcm, from: number, to: number): number {
  const part = samples.subarray(from * RATE, to * RATE);
  return 10 * Math.log10(part.reduce((sum, sample) => sum + sample ** 2, 0) / part.length);
}

const stretch = (from: number, to: number) => ({
  ...TAKE,
  samples: TAKE.samples.slice(from * RATE, to * RATE),
});

test('the export is what the editor played', async ({ launch, scratch }) => {
  const { page } = await launch();
  await openTake(page);
  await drag(page, 'Drag to trim the start', 0.7);
  await drag(page, 'Drag to trim the end', 4.3);
  await drag(page, 2.3, 2.9);
  await button(page, 'Cut out').click();
  await expect(editorOn(page)).toContainText(/(2\.99|3\.0[01]) s/);
  await press(page, 'Space');
  await expect.poll(() => timesPlayed(page)).toBe(1);
  await press(page, 'Space');
  const plain = await lastPlayed(page);

  await drag(page, 'Drag to fade in', 1.1);
  await button(page, 'Level and fades').click();
  await expect(page.getByRole('slider', { name: 'Gain' })).toBeFocused();
  await page.getByRole('slider', { name: 'Gain' }).fill('-6');
  await press(page, 'Escape');
  await drag(page, 3.2, 3.8);
  await press(page, 'Delete', 'Control+z');
  await expect(page.getByText('Undid the cut.')).toBeVisible();
  await press(page, 'Space');
  await expect.poll(() => timesPlayed(page)).toBeGreaterThan(1);
  await expect(button(page, 'Play')).toBeVisible();
  const heard = await lastPlayed(page);

  expect(heard.samples.length / RATE).toBeCloseTo(3, 1);
  expect(likeness(heard, stretch(0.6, 2.4), 0.5)).toBeGreaterThan(0.99);
  expect(likeness(heard, stretch(2.8, 4.4), 1.7)).toBeGreaterThan(0.99);
  expect(Math.abs(levelOf(heard, 1, 3) - levelOf(plain, 1, 3) + 6)).toBeLessThan(0.5);
  expect(levelOf(heard, 0, 0.15) - levelOf(plain, 0, 0.15)).toBeLessThan(-16);

  await press(page, 'a');
  await goTo(page, 'Export');
  await page.getByLabel('Mod folder').fill(join(scratch, 'Mod'));
  await button(page, 'Export 1 line').click();
  await expect(page.getByText('Exported 1 line.')).toBeVisible();
  const exported = await decodeAudioFile(
    join(scratch, 'Mod/StreamingAssets/Assets/Resources/Sounds/Voices/US/47/va_4.ogg'),
  );
  // Sample against sample: all that differs is the encoder's noise.
  const difference = exported.samples.map((sample, i) => sample - (heard.samples[i] ?? 0));
  const noise = levelOf({ sampleRate: RATE, samples: difference }, 0, 60);
  expect(noise - levelOf(heard, 0, 60)).toBeLessThan(-25);
  expect(await page.evaluate('sounds.size'), 'sounds that the editor left behind').toBe(0);
});

test('a take is edited from the keyboard, faster than the core answers', async ({ launch }) => {
  const { page } = await launch();
  const id = await openTake(page);
  const stored = async () => {
    const { edit, edited } = (await ask(page, 'lines.get', { id })).takes[0];
    return { edited, times: [edit.keep, ...edit.cuts].flatMap(({ start, end }) => [start, end]) };
  };
  const [start] = (await stored()).times;
  const after = (...times: number[]) => times.map((time) => expect.closeTo(start + time, 5));
  const times = (count: number, key: string) => Array<string>(count).fill(key);

  const gate = Promise.withResolvers<void>();
  await page.route('**/takes.edit', (route) => gate.promise.then(() => route.continue()));
  await press(page, ...times(4, '.'), 'i', ...times(6, '.'), ...times(4, 'Shift+ArrowRight'), 'x');
  await press(page, ...times(10, '.'), 'o');
  for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down('l');
  await page.keyboard.up('l');
  await press(page, 'Space');
  await expect(button(page, 'Pause')).toBeVisible();
  expect(await timesPlayed(page), 'the sound from before the edits').toBe(0);
  gate.resolve();
  await expect(button(page, 'Play')).toBeVisible();
  expect((await lastPlayed(page)).samples.length / RATE).toBeCloseTo(0.85, 3);
  expect((await stored()).times).toEqual(after(0.2, 1.25, 0.5, 0.7));

  await press(page, 'Control+z');
  await expect.poll(stored).toMatchObject({ times: after(0.2, 1.2, 0.5, 0.7) });
  await expect(editorOn(page)).toContainText('0.80 s');
  await drag(page, 0.1, 4.9);
  await press(page, 'x');
  await expect(page.getByText('That would leave nothing')).toBeVisible();
  await press(page, 't');
  await expect.poll(stored).toMatchObject({ edited: false });
});

test('only a change to the sound interrupts it', async ({ launch }) => {
  const { page } = await launch();
  const line = await openTake(page);
  // Slowed down, so that the take outlasts the test on any machine.
  await page.evaluate(() => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      this.playbackRate = 0.1;
      return play.call(this);
    };
  });
  await press(page, 'Space');
  await expect.poll(() => timesPlayed(page)).toBe(1);
  const before = await lastPlayed(page);
  const rendered = page.waitForEvent('requestfinished', (sent) => sent.url().includes('/mastered'));
  await ask(page, 'lines.decide', { ids: [line], ruling: { note: 'Slower.' } });
  await rendered;

  await ask(page, 'characters.decide', {
    name: (await ask(page, 'lines.get', { id: line })).speaker,
    ruling: { offset: -10 },
  });
  const drop = async () => levelOf(before, 0, 4) - levelOf(await lastPlayed(page), 0, 4);
  await expect.poll(drop).toBeCloseTo(10, 0);
  expect(await timesPlayed(page)).toBe(2);
});

test('a file saved by an audio editor comes back as a take', async ({ launch, scratch }) => {
  test.skip(process.platform !== 'linux', 'Elsewhere, editors are not looked for on the PATH.');
  standInEditor(scratch, 'audacity', await saveWav(scratch, 'saved.wav', babble(2)));
  const { page } = await launch({ env: { PATH: scratch + delimiter + process.env.PATH } });
  await openTake(page);
  await button(page, 'Open in my audio editor').click();
  await expect(page.getByRole('dialog').getByRole('option', { selected: true })).toHaveText(
    'Audacity',
  );
  await button(page, 'Open').click();
  await expect(page.getByText('Your saved file is now Take 2 of “Because')).toBeVisible();
  await expect(takesOn(page)).toHaveCount(2);
  const { project, preferences } = await ask(page, 'studio.state', {});
  expect(preferences.audioEditor.name).toBe('Audacity');
  expect(await readdir(join(project.folder, 'editing'))).toContainEqual(
    expect.stringMatching(/ - Because.* - take 1\.wav$/),
  );
});
