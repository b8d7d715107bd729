import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf } from './file-refusal.ts';

/** It holds the ID of the process that uses it. */
const PASSING_NAME = /^cuebooth\.(\d+)\.[\da-f]{12}\.tmp$/;

export function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** What a virus scanner still holds is left for a later sweep. */
function discard(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
}

/**
 * Gives `work` an unused path in `folder`, and removes whatever is there afterwards. What a crash
 * has left in `folder` is removed first.
 */
export async function withPassingPath<Result>(
  folder: string,
  work: (path: string) => Promise<Result>,
): Promise<Result> {
  const names = await readdir(folder).catch(() => null);
  // Windows refuses to make the root of a drive, even though it is there.
  if (names === null) await mkdir(folder, { recursive: true });
  for (const name of names ?? []) {
    const user = PASSING_NAME.exec(name)?.[1];
    if (user && hasEnded(Number(user))) await discard(join(folder, name));
  }
  const path = join(folder, `cuebooth.${process.pid}.${randomBytes(6).toString('hex')}.tmp`);
  try {
    return await work(path);
  } finally {
    await discard(path);
  }
}

/** Gives `work` an empty folder inside `parent`. */
export function withScratch<Result>(
  parent: string,
  work: (scratch: string) => Promise<Result>,
): Promise<Result> {
  return withPassingPath(parent, async (scratch) => {
    await mkdir(scratch);
    return work(scratch);
  });
}
