import type { Page } from 'playwright/test';
import { audit } from '../fixture/audit.ts';
import { babble, saveWav } from '../fixture/sound.ts';
import { currentLine, enterBooth, goTo, openSample, recordTake } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

function press(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole('button', { name, exact: true }).click();
}

async function auditDialog(page: Page, button: string | RegExp): Promise<void> {
  await press(page, button);
  const dialog = page.getByRole('dialog');
  await audit(page, await dialog.getByRole('heading').first().innerText());
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
}

async function auditPages(page: Page, workspace: string, count: number): Promise<void> {
  await goTo(page, workspace);
  const tabs = page.getByRole('main').getByRole('navigation').first().getByRole('button');
  await expect(tabs).toHaveCount(count);
  for (const tab of await tabs.all()) {
    await tab.click();
    await expect(page.getByRole('heading', { level: 1 })).toBeAttached();
    await audit(page, await tab.innerText());
  }
}

/** Leaves one take waiting for review, and Bo cast as the first character. */
async function auditWorkspaces(page: Page, tools: number): Promise<void> {
  await enterBooth(page);
  await recordTake(page, 1);
  await audit(page, 'Mic on');
  await goTo(page, 'Script');
  await audit(page, 'Record this line');
  await goTo(page, 'Review');
  await expect(currentLine(page)).toBeVisible();
  await audit(page, 'Approve');
  await goTo(page, 'Cast');
  await page.getByLabel('Played by').fill('Bo');
  await page.keyboard.press('Enter');
  await auditPages(page, 'Cast', 4);
  await auditPages(page, 'Game', tools);
  await goTo(page, 'Export');
  await audit(page, 'Mod folder');
}

test('the Final Fantasy IX sample and the dialogs pass axe', async ({ launch, scratch }) => {
  const { page } = await launch({ microphone: await saveWav(scratch, 'voice.wav', babble(1)) });
  await audit(page, 'Give a game its voices');
  for (const button of ['New project', 'Open a project', 'Keys', 'Settings'])
    await auditDialog(page, button);
  await openSample(page, 'Final Fantasy IX');
  await auditDialog(page, 'Import');
  await auditWorkspaces(page, 4);
  await auditDialog(page, /^Character levels/);
  await auditDialog(page, /^Clean up noise/);
  await goTo(page, 'Game');
  await press(page, 'Battle barks');
  await auditDialog(page, /^Starter sets/);
  await press(page, 'New rule');
  await audit(page, 'Priority');
  await goTo(page, 'Cast');
  await auditDialog(page, 'Merge or rename');
  await goTo(page, 'Script');
  await auditDialog(page, /^Add a variant/);
  await goTo(page, 'Review');
  await auditDialog(page, /^Judge all/);
  await press(page, 'Ask for a retake');
  await audit(page, 'Wrong words');
  await page.keyboard.press('Escape');
  await press(page, 'Scene');
  await audit(page, /^Play/);
  await enterBooth(page);
  for (const button of ['Check', 'Set-up', 'Split a long recording'])
    await auditDialog(page, button);
  await press(page, 'Settings');
  await press(page, /backups/);
  await audit(page, /^Backups$/);
});

test("the Stardew Valley sample and an actor's copy pass axe", async ({ launch, scratch }) => {
  const studio = await launch({ microphone: await saveWav(scratch, 'voice.wav', babble(1)) });
  const { page } = studio;
  await openSample(page, 'Stardew Valley');
  await auditWorkspaces(page, 4);
  await goTo(page, 'Cast');
  await press(page, 'Hand-offs');
  await press(page, 'Make a pack for Bo');
  await audit(page, 'The pack is ready');
  const pack = await page.getByRole('dialog').locator('code').innerText();
  await press(page, 'Done');
  await press(page, 'Close the project');
  await studio.chooseFile(pack, () => press(page, /^Open a pack/));
  await goTo(page, 'Send');
  await audit(page, 'Send and receive');
});
