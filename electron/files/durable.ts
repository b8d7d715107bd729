import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf } from './file-refusal.ts';

/** A draft's name holds the ID of the process that writes it. */
const DRAFT = /\.(\d+)\.[\da-f-]{36}\.tmp$/;

/** Makes a new name in `folder` survive a power cut. Windows cannot, and journals names itself. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  // Some network and FUSE file systems refuse; the file itself is already safe.
  await handle.sync().catch(() => undefined);
  await handle.close();
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** Removes the drafts that crashes have left in `folder`. */
async function sweepDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const writer = DRAFT.exec(name)?.[1];
    if (writer && hasEnded(Number(writer))) await rm(join(folder, name), { force: true });
  }
}

/** After a crash the file is whole, or as it was before. */
export async function writeDurably(file: string, content: string | Uint8Array): Promise<void> {
  const draft = `${file}.${process.pid}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await sweepDrafts(dirname(file)).catch(() => undefined);
    await writeFile(draft, content, { flush: true });
    await rename(draft, file);
    await syncFolder(dirname(file));
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw error;
  }
}
