import { afterEach, expect, test, vi } from 'vitest';
import { testProject } from '../project/project.testing.ts';
import { listBackups } from './backups.ts';
import { Keeper } from './keeper.ts';

afterEach(() => void vi.useRealTimers());

/** How many backups there are after a studio has been open on the project for this long. */
async function backupsAfter(project, seconds: number): Promise<number> {
  const keeper = new Keeper(project, () => undefined);
  vi.advanceTimersByTime(seconds * 1000);
  await keeper.stop();
  return listBackups(project.folder).length;
}

test('a new script is backed up soon, and takes wait for the quarter hour', async () => {
  const { project, record } = await testProject({ 2: ['Odo: Ring it.'] });
  vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] });
  expect(await backupsAfter(project, 35)).toBe(2);
  await record('2/0');
  expect(await backupsAfter(project, 300)).toBe(2);
  expect(await backupsAfter(project, 900)).toBe(3);
});
