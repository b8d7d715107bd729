import { join } from 'node:path';
import type { Page } from 'playwright/test';
import { browserDoor } from '../fixture/browser-door.ts';
import { bigProject } from './big-project.ts';
import { scratch } from './measure.ts';

/** Runs `work` in a studio that has a new `bigProject` open. */
export async function inStudio<Result>(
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

/** Milliseconds from a change of `control` (or a click on it) until `shown` is in the page. */
export function timeInPage(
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

/** Gives a function that presses a key, and times the first sound after it in milliseconds. */
export async function listenFor(page: Page): Promise<(key: string) => Promise<number>> {
  await page.evaluate(() => {
    const { play } = HTMLMediaElement.prototype;
    let pressed = 0;
    addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), true);
    HTMLMediaElement.prototype.play = async function () {
      await play.call(this);
      dispatchEvent(new CustomEvent('sound', { detail: performance.now() - pressed }));
    };
  });
  return async (key) => {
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
}
