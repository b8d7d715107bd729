import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { logText, missed } from '../../shared/games/ff9/log/log.testing.ts';
import { audit } from '../fixture/audit.ts';
import { makeProject } from '../fixture/project.ts';
import { currentLine, goTo } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

test('a play-test follows the log, learns from it and leads to the booth', async ({
  launch,
  scratch,
}) => {
  const log = join(scratch, 'Memoria.log');
  writeFileSync(log, logText(missed('47/11', 'Kupple\n“Wipe your feet”', ['', '_Kupple'])));
  const studio = await launch({ project: await makeProject(scratch) });
  const { page } = studio;
  const missing = page.getByRole('list', { name: 'Lines not found' }).getByRole('listitem');
  await goTo(page, 'Game');
  await page.getByRole('button', { name: 'Play-test' }).click();
  await studio.chooseFolder(scratch, () =>
    page.getByRole('button', { name: 'Choose the game folder' }).click(),
  );
  await audit(page, 'Add a variant for');
  await page.getByRole('button', { name: 'Add a variant for Kupple' }).click();
  await expect(missing).toContainText(['47/11_Kupple']);

  appendFileSync(log, logText(missed('47/90', 'Baker\n“Fresh turnips,\n still warm!”')));
  await expect(missing).toContainText(['The script lacks this line', '47/11_Kupple']);
  await missing.first().getByRole('button', { name: 'Record' }).click();
  await expect(currentLine(page)).toContainText('Fresh turnips, still warm!');

  writeFileSync(log, logText(missed('47/3', 'Zidane\n“Why?”')));
  await page.reload();
  await goTo(page, 'Game');
  await page.getByRole('button', { name: 'Play-test' }).click();
  await expect(missing).toHaveText([/Why is everyone looking at me/]);
});
