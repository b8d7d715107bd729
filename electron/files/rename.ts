import { renameSync } from 'node:fs';
import { codeOf } from './file-refusal.ts';

const LOCKED = ['EBUSY', 'EPERM', 'EACCES'];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

/** On Windows a virus scanner holds new files for a moment. Blocks, so it is for worker threads. */
export function renamePatiently(from: string, to: string): void {
  for (const pause of PAUSES_MS) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!LOCKED.includes(codeOf(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}
