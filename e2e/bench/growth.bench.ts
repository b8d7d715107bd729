import type { Page } from 'playwright/test';
import { enterBooth, listedLines, recordTake, takesOn } from '../fixture/steps.ts';
import { inStudio, listenFor } from './in-page.ts';
import { report } from './report.ts';

const WARM_UP = 50;
const TAKES = 500;

/**
 * All that the page holds, from a heap snapshot: scripts' objects, buffers and the DOM. Playwright
 * has DevTools keep a record of every request, which is left out because a user's page has none.
 */
async function megabytesIn(page: Page): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  const chunks: string[] = [];
  devtools.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await devtools.send('HeapProfiler.collectGarbage');
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  await devtools.detach();
  const { snapshot, nodes, strings } = JSON.parse(chunks.join(''));
  const fields: string[] = snapshot.meta.node_fields;
  const [name, size] = [fields.indexOf('name'), fields.indexOf('self_size')];
  let bytes = 0;
  for (let node = 0; node < nodes.length; node += fields.length) {
    if (!strings[nodes[node + name]].includes('NetworkResourcesData')) bytes += nodes[node + size];
  }
  return bytes / 2 ** 20;
}

async function reportGrowth(page: Page, what: string, step: () => Promise<unknown>): Promise<void> {
  const after = async (takes: number): Promise<number> => {
    for (let take = 0; take < takes; take++) await step();
    await page.waitForTimeout(1000);
    return megabytesIn(page);
  };
  const [early, late] = [await after(WARM_UP), await after(TAKES)];
  report({
    name: `The page after ${TAKES} more ${what} takes`,
    value: late / early,
    unit: '× as large',
    atMost: 1.15,
    detail: `${early.toFixed(1)} MB, then ${late.toFixed(1)} MB`,
  });
}

await inStudio(1, async (page) => {
  await listedLines(page).first().waitFor();
  const soundAfter = await listenFor(page);
  await soundAfter('3');
  await reportGrowth(page, 'reviewed', () => soundAfter('a'));

  await enterBooth(page);
  await reportGrowth(page, 'recorded', async () => {
    await page.keyboard.press('n');
    await takesOn(page).first().waitFor({ state: 'detached' });
    await recordTake(page, 0.3);
  });
});
