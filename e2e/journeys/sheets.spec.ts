import { writeFileSync } from 'node:fs';
import { withProject } from '../../electron/project/open-project.ts';
import { lineById } from '../../electron/script/list-lines.ts';
import { csv, rowsIn } from '../../electron/team/sheets/csv.testing.ts';
import { audit } from '../fixture/audit.ts';
import { makeProject } from '../fixture/project.ts';
import { goTo } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

test('a sheet goes out, comes back edited, and is previewed, applied and undone', async ({
  launch,
  scratch,
}) => {
  const project = await makeProject(scratch);
  const studio = await launch({ project });
  const { page } = studio;
  await goTo(page, 'Cast');
  await page.getByRole('button', { name: 'Hand-offs' }).click();
  const card = page.getByRole('region', { name: 'Sheets' });
  await card.getByLabel('Format').selectOption('CSV');
  await card.getByRole('button', { name: 'Make a sheet' }).click();
  const file = await card.getByRole('status').locator('code').innerText();

  const rows = rowsIn(file).map((row) => (row.ID === '#47/4' ? { ...row, Speaker: 'Wren' } : row));
  writeFileSync(file, csv([...rows, { ID: '47/999', Speaker: 'Wren' }], ';'));
  const open = () => card.getByRole('button', { name: 'Import a sheet' }).click();
  await studio.chooseFile(file, open);
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText('Speaker of 47/4');
  await expect(page.getByRole('list', { name: 'Left out' })).toContainText('no line "47/999"');
  await audit(page, 'What the sheet changes');

  const speaker = () => withProject(project, ({ db }) => lineById(db, '47/4')?.speaker);
  const before = await speaker();
  expect(before).not.toBe('Wren');
  await page.getByRole('button', { name: 'Make 1 change' }).click();
  await expect.poll(speaker).toBe('Wren');
  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect.poll(speaker).toBe(before);
});
