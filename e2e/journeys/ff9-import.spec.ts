import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { listedLines, openSample } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

const TRIMMED = `#HW filetype TEXT
#HW language us
#HW fileid 290
#HW newtext 354
[STRT=90,2]Odo
“The sand has got into my bell.”
`;

test('a trimmed Hades Workshop file is imported once its question is answered', async ({
  launch,
  scratch,
}) => {
  const folder = join(scratch, 'export');
  await mkdir(folder);
  await writeFile(join(folder, 'Cleyra.txt'), TRIMMED);
  const studio = await launch();
  const { page } = studio;
  await openSample(page, 'Final Fantasy IX');
  await page.getByRole('button', { name: 'Import' }).click();
  await studio.chooseFolder(folder, () =>
    page.getByRole('button', { name: 'Import a folder' }).click(),
  );

  const question = page.getByRole('dialog', { name: 'A question first' });
  await expect(question).toContainText('start at 0 or at 1');
  await question.getByRole('button', { name: 'is message 353' }).click();
  await page
    .getByRole('dialog', { name: 'Script imported' })
    .getByText('OK', { exact: true })
    .click();

  await expect(page.getByText('0 of 27 lines recorded')).toBeVisible();
  await page.getByRole('searchbox').fill('290/353');
  await expect(listedLines(page)).toHaveText([/The sand has got into my bell/]);
});
