import { spawn, type ChildProcess } from 'node:child_process';
import { dirname, extname, join } from 'node:path';
import type { ModSite } from './mod-site.ts';

/** `.ts` when run from source, `.js` when built. */
const WATCHER = join(import.meta.dirname, `swap-watcher${extname(import.meta.filename)}`);

function startWatcher({ previous, folder }: ModSite): ChildProcess | null {
  try {
    return spawn(process.execPath, [WATCHER, previous, folder], {
      cwd: dirname(folder),
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_OPTIONS: '' },
      // Detached, so that it outlives a kill of the whole process group.
      detached: true,
      windowsHide: true,
      stdio: ['pipe', 'ignore', 'inherit'],
    }).on('error', () => undefined);
  } catch {
    // An export without a watcher is still undone by the next one.
    return null;
  }
}

/**
 * Windows cannot exchange two folders in one step, and Node cannot anywhere. So while `exchange`
 * runs, a second process stands by to put the last mod back if this one is killed.
 */
export function watched(site: ModSite, exchange: () => void): void {
  const watcher = startWatcher(site);
  try {
    exchange();
  } finally {
    // One that failed to start has no ID, and a signal to ID 0 would reach the whole group.
    if (watcher?.pid !== undefined) watcher.kill('SIGKILL');
  }
}
