import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright/test';
import { browserDoor } from '../fixture/browser-door.ts';
import { bigProject } from './big-project.ts';
import { median, reportMemory, scratch } from './measure.ts';
import { report } from './report.ts';

const ROUNDS = 5;
const REVIEWED = 500;

/** Milliseconds from a change of `control` (or a click on it) until `shown` is in the page. */
function timeInPage(
  page: Page,
  control: string,
  value: string | null,
  shown: string,
): Promise<number> {
  return page.evaluate(
    ([control, value, shown]) =>
      new Promise<number>((resolve, reject) => {
        setTimeout(() => reject(new Error(`Never shown: ${shown}`)), 10_000);
        const element = document.evaluate(control, document).iterateNext() as HTMLInputElement;
        const start = performance.now();
        new MutationObserver((_, observer) => {
          if (!document.evaluate(shown, document).iterateNext()) return;
          observer.disconnect();
          resolve(performance.now() - start);
        }).observe(document, { subtree: true, childList: true, characterData: true });
        if (value === null) return element.click();
        // React ignores a value that is set on the element itself.
        Object.getOwnPropertyDescriptor(Object.getPrototypeOf(element), 'value')!.set!.call(
          element,
          value,
        );
        element.dispatchEvent(
          new Event(element.tagName === 'SELECT' ? 'change' : 'input', { bubbles: true }),
        );
      }),
    [control, value, shown] as const,
  );
}

const row = (condition: string) => `//*[@id="line-0"][${condition}]`;
const rowWith = (words: string) => row(`contains(., "${words}")`);
const FIRST_ROW = row('.//bdi[. = "FIRST_ID"]');
const SEARCH = '//input[@type="search"]';
const SPEAKER = '//select[@aria-label="Speaker filter"]';
const STATUS = '//select[@aria-label="Status filter"]';

/** Each starts and ends on the unfiltered list. */
const STEPS: Record<string, [control: string, value: string, shown: string]> = {
  'Searching for a common word': [SEARCH, 'quoi', row('.//bdi[. != "FIRST_ID"]')],
  'Searching for a rare word': [SEARCH, 'Bloumécia défaite', rowWith('Bloumécia')],
  'Searching for an ID': [SEARCH, '290/361', rowWith('290/361')],
  'Filtering by speaker': [SPEAKER, '"Steiner"', rowWith('Steiner')],
  'Filtering by status': [STATUS, '"recorded"', row('.//bdi[. != "FIRST_ID"]')],
};

async function measureScript(page: Page): Promise<Record<string, number>> {
  const times: Record<string, number[]> = {};
  const note = async (name: string, work: Promise<number>) => {
    (times[name] ??= []).push(await work);
    await page.waitForTimeout(300);
  };
  await page.locator('#line-0 bdi').waitFor();
  const firstId = await page.locator('#line-0 bdi').innerText();
  const firstRow = FIRST_ROW.replace('FIRST_ID', firstId);
  for (let round = 0; round < ROUNDS; round++) {
    // A fresh page and a freshly opened project, so that neither has anything cached.
    await page.getByRole('button', { name: 'Close the project' }).click();
    await page.getByText('Recent projects').waitFor();
    await page.evaluate(() => localStorage.clear());
    await page.reload();
    await page.getByText('Recent projects').waitFor();
    await note(
      'Opening, to the first lines and the progress tree',
      timeInPage(page, '//ul[contains(@class, "recent")]//button', null, firstRow),
    );
    for (const [name, [control, value, shown]] of Object.entries(STEPS)) {
      await note(name, timeInPage(page, control, value, shown.replace('FIRST_ID', firstId)));
      await page.locator(`xpath=${control}`)[control === SEARCH ? 'fill' : 'selectOption']('');
      await page.getByRole('listbox').press('Home');
      await page.locator(`xpath=${firstRow}`).waitFor();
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
  const devtools = await page.context().newCDPSession(page);
  const heap = async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize, embedderHeapUsedSize } =
      await devtools.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize + embedderHeapUsedSize) / 2 ** 20;
  };
  await page.evaluate(() => {
    const { play } = HTMLMediaElement.prototype;
    let pressed = 0;
    addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), true);
    HTMLMediaElement.prototype.play = async function () {
      await play.call(this);
      dispatchEvent(new CustomEvent('sound', { detail: performance.now() - pressed }));
    };
  });
  const soundAfter = async (key: string): Promise<number> => {
    const waiting = await page.evaluateHandle(() => [
      new Promise<number>((heard) =>
        addEventListener('sound', (event) => heard((event as CustomEvent).detail), { once: true }),
      ),
    ]);
    await page.keyboard.press(key);
    const delay = await waiting.evaluate(([sound]) => sound);
    await waiting.dispose();
    // A director listens for at least this long, and the next take loads meanwhile.
    await page.waitForTimeout(200);
    return delay;
  };
  await soundAfter('3');
  const delays: number[] = [];
  for (let take = 0; take < 50; take++) delays.push(await soundAfter('a'));
  const early = await heap();
  while (delays.length < REVIEWED + 50) delays.push(await soundAfter('a'));
  const late = await heap();
  const slowest = delays.toSorted((a, b) => a - b)[Math.floor(delays.length * 0.95)];
  report({
    name: 'From approving a take to the sound of the next',
    value: median(delays),
    unit: 'ms',
    detail: `95% within ${slowest.toFixed(0)} ms`,
  });
  report({
    name: `The page's heap after ${REVIEWED} more takes`,
    value: late / early,
    unit: '× as large',
    atMost: 1.25,
    detail: `${early.toFixed(1)} MB, then ${late.toFixed(1)} MB`,
  });
}

async function inStudio<Result>(
  copies: number,
  work: (page: Page, corePid: number) => Promise<Result>,
) {
  const stops: (() => Promise<unknown>)[] = [];
  try {
    const { page, corePid } = await browserDoor({
      options: { project: await bigProject(copies) },
      env: { ...process.env, CUEBOOTH_HOME: join(scratch, `home${copies}`) },
      prepare: (page) => page.setViewportSize({ width: 1280, height: 720 }),
      onClose: (stop) => stops.push(stop),
    });
    return await work(page, corePid);
  } finally {
    for (const stop of stops.reverse()) await stop();
  }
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
