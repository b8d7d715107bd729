import { renameSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { codeOf } from './file-refusal.ts';

// On Windows a virus scanner holds new files for a moment.
const LOCKED = ['EBUSY', 'EPERM', 'EACCES'];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

/** How long to wait before the next try. Throws `error` if another would be of no use. */
function pauseAfter(error: unknown, failures: number): number {
  const pause = PAUSES_MS[failures];
  if (pause === undefined || !LOCKED.includes(codeOf(error) ?? '')) throw error;
  return pause;
}

/** Blocks while it waits, so it is for worker threads. */
export function renamePatiently(from: string, to: string, failures = 0): void {
  try {
    renameSync(from, to);
  } catch (error) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseAfter(error, failures));
    renamePatiently(from, to, failures + 1);
  }
}

/** The same, for the thread that receives recordings. */
export async function renameWhenFree(from: string, to: string, failures = 0): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    await delay(pauseAfter(error, failures));
    await renameWhenFree(from, to, failures + 1);
  }
}
