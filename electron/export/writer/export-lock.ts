import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, rm, rmdir, stat, utimes, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { codeOf } from '../../files/file-refusal.ts';
import { hasEnded } from '../../files/passing.ts';
import type { JobContext } from '../../jobs/job-context.ts';

const HEARTBEAT_MS = 2000;
/** A killed export's process number may have gone to another program, so silence counts too. */
const STALE_MS = 60_000;

/**
 * Each export writes a claim of its own, then looks for others. Of two at once, at least one sees
 * the other, and clearing a dead claim can never remove a live one.
 */
async function tryClaim(workshop: string, claim: string): Promise<boolean> {
  try {
    await mkdir(workshop, { recursive: true });
    await writeFile(claim, '');
    for (const name of await readdir(workshop)) {
      const path = join(workshop, name);
      const pid = /^claim-(\d+)-/.exec(name)?.[1];
      if (pid === undefined || path === claim) continue;
      if (!hasEnded(Number(pid)) && Date.now() - (await stat(path)).mtimeMs < STALE_MS)
        return false;
      await rm(path, { force: true });
    }
    return true;
  } catch (error) {
    // The other export has just ended, and taken its claim or the whole workshop with it.
    if (codeOf(error) === 'ENOENT' && existsSync(dirname(workshop))) return false;
    throw error;
  }
}

/** Runs `work` once no other export, in this process or another, is using the workshop. */
export async function withExportLock<Result>(
  workshop: string,
  job: JobContext,
  work: () => Promise<Result>,
): Promise<Result> {
  const claim = join(workshop, `claim-${process.pid}-${randomUUID()}`);
  const ignore = (): void => undefined;
  const beat = (): void => void utimes(claim, new Date(), new Date()).catch(ignore);
  const heartbeat = setInterval(beat, HEARTBEAT_MS);
  try {
    while (!(await tryClaim(workshop, claim))) {
      await rm(claim, { force: true });
      job.progress(0, 1, 'Waiting for another export to this folder');
      await delay(50 + Math.random() * 200);
    }
    return await work();
  } finally {
    clearInterval(heartbeat);
    await rm(claim, { force: true, maxRetries: 5 }).catch(ignore);
    // It stays while another export waits in it, or while it holds something to recover.
    await rmdir(workshop).catch(ignore);
  }
}
