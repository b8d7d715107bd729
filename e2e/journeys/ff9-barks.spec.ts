import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { makeProject } from '../fixture/project.ts';
import { babble, saveWav } from '../fixture/sound.ts';
import { currentLine, goTo, recordTake } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

test('a bark goes from the form to the mod', async ({ launch, scratch }) => {
  const microphone = await saveWav(scratch, 'voice.wav', babble(1));
  const { page } = await launch({ project: await makeProject(scratch), microphone });
  await goTo(page, 'Game');
  await page.getByRole('button', { name: 'Battle barks' }).click();
  await page.getByRole('button', { name: 'New rule' }).click();

  const rule = page.getByRole('region', { name: 'Rule', exact: true });
  await rule.getByLabel('Speaker', { exact: true }).selectOption('Dagger');
  await rule.getByLabel('When the speaker').selectOption('takes damage');
  for (const words of ['Mind the dress!', 'Never recorded']) {
    await rule.getByLabel('New alternative').fill(words);
    await page.keyboard.press('Enter');
  }
  await rule.getByLabel('Only if').pressSequentially('hpd');
  await page.keyboard.press('Enter');
  await page.keyboard.type(' > TargetHP ');
  await expect(rule.getByRole('alert')).toContainText('Position 12: TargetHP is about');
  await rule.getByRole('button', { name: 'Use CasterHP' }).click();

  const alternative = rule.getByRole('list', { name: 'Alternatives' }).getByRole('listitem');
  await alternative.first().getByRole('button', { name: 'Record' }).click();
  await expect(currentLine(page)).toContainText('Mind the dress!');
  await recordTake(page, 1.5);
  await page.keyboard.press('a');
  await expect(currentLine(page)).toContainText('Approved');

  await goTo(page, 'Game');
  await rule.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No barks yet')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(alternative.first()).toContainText('Approved');

  const mod = join(scratch, 'Mod');
  await goTo(page, 'Export');
  await page.getByLabel('Mod folder').fill(mod);
  await page.getByRole('button', { name: 'Export 1 line' }).click();
  await expect(page.getByText('Exported 1 line.')).toBeVisible();
  const [clip] = await readdir(
    join(mod, 'StreamingAssets/Assets/Resources/Sounds/Voices/US/barks'),
  );
  expect((await readFile(join(mod, 'BattleVoiceEffects.txt'), 'utf8')).split('\r\n')).toEqual([
    '>Hitted Garnet',
    'WhenDamaged',
    `VoicePath:barks/${clip.split('.')[0]}`,
    '[Condition] HPDamage > CasterHP [/Condition]',
    '',
  ]);
});
