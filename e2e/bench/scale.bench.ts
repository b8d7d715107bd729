import { readFileSync } from 'node:fs';
import type { Page } from 'playwright/test';
import { inStudio, listenFor, timeInPage } from './in-page.ts';
import { median, reportMemory } from './measure.ts';
import { report } from './report.ts';

const ROUNDS = 5;
const REVIEWED = 200;

const row = (condition: string) => `//*[@id="line-0"][${condition}]`;
const rowWith = (words: string) => row(`contains(., "${words}")`);
const ANY_ROW = '//*[@role="option"]//bdi';
const SEARCH = '//input[@type="search"]';
const SPEAKER = '//select[@aria-label="Speaker filter"]';
const STATUS = '//select[@aria-label="Status filter"]';
const ACTOR = '//select[@aria-label="Actor filter"]';
const CHECK = '//select[@aria-label="Check filter"]';
const workspace = (name: string) => `//nav[@aria-label="Workspaces"]/button[. = "${name}"]`;
const HEARD = '//*[@aria-label="Current line"]';

/** Each starts and ends on the unfiltered list. */
const STEPS: Record<string, [control: string, value: string, shown: string]> = {
  'Searching for a common word': [SEARCH, 'quoi', row('.//bdi[. != "FIRST_ID"]')],
  'Searching for a rare word': [SEARCH, 'Bloumécia défaite', rowWith('Bloumécia')],
  'Searching for an ID': [SEARCH, '290/361', rowWith('290/361')],
  'Searching for the start of every file name': [
    SEARCH,
    'Voices/FR',
    '//*[@role="status"][contains(., "The first")]',
  ],
  'Searching for two letters that no line has': [SEARCH, 'zx', '//h2[. = "No lines match"]'],
  'Filtering by actor': [ACTOR, '"Actor 3"', row('.//bdi[. != "FIRST_ID"]')],
  'Filtering by speaker': [SPEAKER, '"Steiner"', rowWith('Steiner')],
  'Filtering by status': [STATUS, '"recorded"', row('.//bdi[. != "FIRST_ID"]')],
};

async function measureScript(page: Page): Promise<Record<string, number>> {
  const times: Record<string, number[]> = {};
  const note = async (name: string, work: Promise<number>) => {
    (times[name] ??= []).push(await work);
    await page.waitForTimeout(300);
  };
  const toTheTop = async () => {
    await page.getByText(/^20+,000 lines$/).waitFor();
    await page.waitForTimeout(300);
    await page.getByRole('listbox').press('Home');
    await page.locator('#line-0[aria-selected=true]').waitFor();
  };
  await toTheTop();
  const firstId = await page.locator('#line-0 bdi').innerText();
  for (let round = 0; round < ROUNDS; round++) {
    // A fresh page and a freshly opened project, so that neither has anything cached.
    await page.getByRole('button', { name: 'Close the project' }).click();
    await page.getByText('Recent projects').waitFor();
    await page.evaluate(() => localStorage.clear());
    await page.reload();
    await page.getByText('Recent projects').waitFor();
    await note(
      'Opening, to the first lines and the progress tree',
      timeInPage(page, '//ul[contains(@class, "recent")]//button', null, ANY_ROW),
    );
    await toTheTop();
    for (const [name, [control, value, shown]] of Object.entries(STEPS)) {
      await note(name, timeInPage(page, control, value, shown.replace('FIRST_ID', firstId)));
      await page.locator(`xpath=${control}`)[control === SEARCH ? 'fill' : 'selectOption']('');
      await toTheTop();
    }
    await note(
      'Choosing a place in the tree',
      timeInPage(
        page,
        '//li[@role="treeitem"][.//span[. = "Evil Forest"]]',
        null,
        row('.//bdi[starts-with(., "4/")]'),
      ),
    );
    await note('Opening Cast', timeInPage(page, workspace('Cast'), null, '//th[. = "Steiner"]'));
    await note('Opening Review', timeInPage(page, workspace('Review'), null, HEARD));
    await page.locator(`xpath=${HEARD}`).evaluate((line) => line.setAttribute('data-old', ''));
    await note(
      "Filtering Review's queue",
      timeInPage(page, CHECK, '"failed"', `${HEARD}[not(@data-old)]`),
    );
    await page.locator(`xpath=${workspace('Script')}`).click();
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

/** The share of frames that came late while the list scrolled 60 rows a second. */
async function lateFrames(page: Page): Promise<number> {
  await page.getByRole('treeitem').first().click();
  await page.waitForTimeout(500);
  return page.getByRole('listbox').evaluate(async (list) => {
    const FRAMES = 600;
    list.scrollTop = list.scrollHeight / 2;
    await new Promise((settled) => setTimeout(settled, 500));
    let [late, last] = [0, await new Promise(requestAnimationFrame)];
    for (let frame = 0; frame < FRAMES; frame++) {
      list.scrollTop += 36;
      const now = await new Promise(requestAnimationFrame);
      if (now - last > 25) late += 1;
      last = now;
    }
    return (100 * late) / FRAMES;
  });
}

async function measureReview(page: Page): Promise<void> {
  const soundAfter = await listenFor(page);
  await soundAfter('3');
  const delays: number[] = [];
  while (delays.length < REVIEWED) delays.push(await soundAfter('a'));
  const slowest = delays.toSorted((a, b) => a - b)[Math.floor(delays.length * 0.95)];
  report({
    name: 'From approving a take to the sound of the next',
    value: median(delays),
    unit: 'ms',
    detail: `95% within ${slowest.toFixed(0)} ms`,
  });
}

const small = await inStudio(1, measureScript);
await inStudio(10, async (page, corePid) => {
  for (const [name, time] of Object.entries(await measureScript(page))) {
    const detail = `${time.toFixed(0)} ms at 200,000 lines; ${small[name].toFixed(0)} ms at 20,000`;
    report({ name, value: time / small[name], unit: '× the time', atMost: 2, detail });
  }
  report({
    name: 'Late frames while scrolling',
    value: await lateFrames(page),
    unit: '%',
    atMost: 1,
  });
  await measureReview(page);
  if (process.platform !== 'linux') return;
  const peak = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${corePid}/status`, 'utf8'))![1];
  reportMemory('through all of this', Number(peak) / 1024);
});
