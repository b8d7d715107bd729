import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SAMPLES_FOLDER } from '../../electron/app-paths.ts';
import { decodeAudioFile } from '../../electron/audio/decode.ts';
import type { RunningStudio } from '../fixture/door.ts';
import { babble, likeness, RATE, saveWav } from '../fixture/sound.ts';
import { currentLine, findAndOpen, goTo, importFolder, recordTake } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

const VOICE = babble(1);

/** From the start screen to a mod with one line in it. Returns the mod's folder. */
async function makeMod(
  studio: RunningStudio,
  scratch: string,
  line: { game: string; script: string; search: string; words: string },
): Promise<string> {
  const { page } = studio;
  await page.getByRole('button', { name: 'New project' }).click();
  await page.getByLabel('Game', { exact: true }).selectOption({ label: line.game });
  await page.getByLabel('Mod name').fill('Tom & Jerry’s <Voices>');
  await page.getByLabel('Your name').fill('Zoë');
  await page.getByLabel('Save in').fill(scratch);
  await page.getByRole('button', { name: 'Create project' }).click();

  await importFolder(studio, join(SAMPLES_FOLDER, line.script));
  await findAndOpen(page, line.search, line.words);
  await recordTake(page, 2.5);
  await page.keyboard.press('a');
  await expect(currentLine(page)).toContainText('Approved');

  await goTo(page, 'Export');
  await studio.chooseFolder(scratch, () =>
    page
      .getByRole('form', { name: 'Export the mod' })
      .getByRole('button', { name: 'Browse…' })
      .click(),
  );
  await expect(page.getByLabel('Mod folder')).toHaveValue(
    join(scratch, 'Tom & Jerry’s Voices mod'),
  );
  await page.getByLabel('Mod folder').fill(join(scratch, 'My Mod'));
  await page.getByRole('button', { name: 'Export 1 line' }).click();
  await expect(page.getByText('Exported 1 line.')).toBeVisible();
  return join(scratch, 'My Mod');
}

async function expectTheVoice(file: string): Promise<void> {
  const bytes = await readFile(file);
  expect(bytes.toString('latin1', 29, 35)).toBe('vorbis');
  expect({ channels: bytes[39], rate: bytes.readUInt32LE(40) }).toEqual({
    channels: 1,
    rate: RATE,
  });
  const heard = await decodeAudioFile(file);
  expect(likeness(heard, VOICE, 0.7)).toBeGreaterThan(0.98);
  expect(likeness(heard, babble(2), 0.7)).toBeLessThan(0.5);
}

test('a Final Fantasy IX line goes from script to mod', async ({ launch, scratch }) => {
  const studio = await launch({ microphone: await saveWav(scratch, 'voice.wav', VOICE) });
  const mod = await makeMod(studio, scratch, {
    game: 'Final Fantasy IX',
    script: 'ff9',
    search: '47/6_P1',
    words: 'The baker has started',
  });

  const zone = join(mod, 'StreamingAssets/Assets/Resources/Sounds/Voices/US/47');
  expect(await readdir(zone)).toEqual(['va_6_P1.ogg']);
  await expectTheVoice(join(zone, 'va_6_P1.ogg'));
  expect(await readFile(join(mod, 'Memoria.ini'), 'utf8')).toMatch(/\[VoiceActing]\s+Enabled = 1/);
  expect(await readFile(join(mod, 'ModDescription.xml'), 'utf8')).toContain(
    '<Name>Tom &amp; Jerry’s &lt;Voices&gt;</Name>',
  );
});

test('a Stardew Valley line goes from script to mod', async ({ launch, scratch }) => {
  const studio = await launch({ microphone: await saveWav(scratch, 'voice.wav', VOICE) });
  const mod = await makeMod(studio, scratch, {
    game: 'Stardew Valley',
    script: 'stardew',
    search: 'bees guessing',
    words: 'Or it means nothing.',
  });

  const read = async (name: string) => JSON.parse(await readFile(join(mod, name), 'utf8'));
  expect(await read('manifest.json')).toMatchObject({
    Name: 'Tom & Jerry’s <Voices>',
    Author: 'Zoë',
  });
  const [include] = (await read('content.json')).Changes;
  expect(include.When).toEqual({ VoiceOdile: 'true' });
  const [patch] = (await read(include.FromFile)).Changes;
  expect(patch.Target).toBe('Mods/ichortower.VoxBox/LineReadings');
  const readings = patch.Entries['Characters\\Dialogue\\Odile:Mon'];
  const [gap, voice] = readings.map(({ Sound }: { Sound: string }) =>
    join(mod, /^{{AbsoluteFilePath: (.+)}}$/.exec(Sound)![1]),
  );
  expect(readings).toHaveLength(2);
  expect((await decodeAudioFile(gap)).samples.every((sample) => sample === 0)).toBe(true);
  await expectTheVoice(voice);
});
