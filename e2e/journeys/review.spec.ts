import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jobContext } from '../../electron/jobs/job-context.ts';
import { createProject } from '../../electron/project/create-project.ts';
import { withProject } from '../../electron/project/open-project.ts';
import { importScript } from '../../electron/script/import-script.ts';
import { insertTake, readingOf } from '../../electron/takes/insert-take.ts';
import { storeAudio } from '../../electron/takes/take-audio.ts';
import { audit } from '../fixture/audit.ts';
import { storedTakes } from '../fixture/project.ts';
import { babble, RATE } from '../fixture/sound.ts';
import { currentLine, goTo, takesOn } from '../fixture/steps.ts';
import { expect, test } from '../fixture/studio.ts';

const WORDS = [
  'Good morning.',
  'Mind the step.',
  'Good morning.',
  'The cart is late.',
  'Oh.',
  'Bye.',
];

/** Five lines share four takes and a spare; one line has none, and one has changed. */
async function recordedProject(scratch: string): Promise<string> {
  const folder = createProject({ folder: join(scratch, 'project'), game: 'ff9' }, 'Ann');
  await withProject(folder, async (project) => {
    const paths = [join(scratch, '47.mes')];
    const importWords = (words: string[]) => {
      writeFileSync(paths[0], words.map((text) => `[STRT=9,2]Mira\n“${text}”[ENDN]`).join(''));
      return importScript(project, { paths }, jobContext());
    };
    await importWords(WORDS);
    for (const [index, line] of ['47/0', '47/0', '47/1', '47/3', '47/5'].entries()) {
      const samples = babble(index + 1).samples.slice(0, RATE);
      const audio = await storeAudio(folder, { sampleRate: RATE, samples });
      const take = { ...audio, id: crypto.randomUUID(), fileName: null };
      await project.write((db) => insertTake(db, { ...readingOf(db, line, 'Bo'), ...take }));
    }
    await importWords(WORDS.with(3, 'The barge is late.'));
  });
  return folder;
}

test('a director works through the queue, and hears the scene', async ({ launch, scratch }) => {
  const project = await recordedProject(scratch);
  const { page } = await launch({ project });
  await page.evaluate(() => {
    navigator.mediaDevices.getUserMedia = () => {
      reportError(new Error('Review opened the microphone'));
      return new Promise(() => {});
    };
  });
  await goTo(page, 'Review');
  await expect(page.getByText('1 of 4', { exact: true })).toBeVisible();
  await expect(takesOn(page)).toHaveCount(2);
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('a');

  await expect(currentLine(page)).toContainText('Mind the step.');
  await page.keyboard.press('r');
  await page.keyboard.press('5');
  await expect(currentLine(page).getByRole('deletion')).toHaveText('cart');
  await page.keyboard.press('ArrowLeft');
  await expect(currentLine(page)).toContainText('Retake: Too fast');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Control+z');
  await expect(currentLine(page)).toContainText('Mind the step.');
  await expect(currentLine(page)).toContainText('Recorded');

  await page.keyboard.press('r');
  await page.locator('.marks').click();
  await page.keyboard.type('Stress word 2');
  await page.keyboard.press('Enter');
  await audit(page, 'Keep the take');
  await page.getByRole('button', { name: 'Keep the take' }).click();
  await expect(currentLine(page)).toContainText('Recorded');

  await page.keyboard.press('b');
  await page.getByRole('button', { name: 'Approve all 2' }).click();
  await expect(page.getByText('Approved 2 takes.')).toBeVisible();
  expect((await storedTakes(project)).map(({ verdict }) => verdict)).toEqual([
    { kind: 'approved' },
    null,
    { kind: 'retake', note: 'Stress word 2', at: expect.closeTo(0.5, 1) },
    { kind: 'approved' },
    { kind: 'approved' },
  ]);

  // From the changed line, over the missing one, to the end.
  await page.keyboard.press('s');
  await expect(page.getByText('6 lines, 1 missing.')).toBeVisible();
  await expect(currentLine(page)).toContainText('Bye.');
  await page.getByLabel('Scene note').fill('At dawn.');
  await goTo(page, 'Script');
  await expect(page.getByRole('complementary', { name: 'Selected line' })).toBeVisible();
  await expect(page.getByLabel('Scene note')).toHaveValue('At dawn.');
});
