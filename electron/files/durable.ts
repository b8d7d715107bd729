import { open, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { renameWhenFree } from './rename.ts';
import { withPassingPath } from './passing.ts';

/** Makes a new name in `folder` survive a power cut. Windows cannot, and journals names itself. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  // Some network and FUSE file systems refuse; the file itself is already safe.
  await handle.sync().catch(() => undefined);
  await handle.close();
}

/** After a crash the file is whole, or as it was before. */
export function writeDurably(
  file: string,
  content: string | Uint8Array | AsyncIterable<Uint8Array>,
): Promise<void> {
  return withPassingPath(dirname(file), async (draft) => {
    await writeFile(draft, content, { flush: true });
    await renameWhenFree(draft, file);
    await syncFolder(dirname(file));
  });
}
