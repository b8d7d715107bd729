import { createReadStream, createWriteStream, lstatSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import type { PlannedFile } from '../../../shared/games/mod-plan.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { hashFile } from './fingerprints.ts';

// A zip ends with its comment, and ours ends with the hash of all that comes before. That marks it
// as Cuebooth's and as untouched, even after the mod folder and its record are deleted.
const SEAL_BYTES = 64;
const COMMENT = `Cuebooth ${'0'.repeat(SEAL_BYTES)}`;

/** Local time, as zips store it, so that one plan gives one zip anywhere. */
const ENTRY = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true, mode: 0o100644 };

export interface ReleaseZip {
  path: string;
  /** Where it is written before it is renamed to `path`. */
  part: string;
  folderName: string;
}

export function releaseZipOf(folder: string): ReleaseZip {
  const path = `${resolve(folder)}.zip`;
  const part = join(dirname(path), `.${basename(path)}.cuebooth`);
  return { path, part, folderName: basename(path, '.zip') };
}

export async function refuseForeignZip({ path }: ReleaseZip): Promise<void> {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return;
  const start = stats.size - SEAL_BYTES;
  if (stats.isFile() && start > 0) {
    if ((await text(createReadStream(path, { start }))) === hashFile(path, start)) return;
  }
  throw new Refusal(
    `${path} was not written by Cuebooth, or has been changed since. ` +
      'Move it away, then export again.',
  );
}

function isOgg(file: PlannedFile): boolean {
  return file.kind === 'attachment' || (file.kind === 'audio' && file.format.container === 'ogg');
}

export async function writeZipPart(
  { part, folderName }: ReleaseZip,
  source: string,
  files: PlannedFile[],
  job: JobContext,
): Promise<void> {
  job.progress(0, 1, 'Writing the zip');
  rmSync(part, { force: true });
  const zip = new ZipFile();
  const output = createWriteStream(part, { flags: 'wx' });
  zip.on('error', (error: Error) => output.destroy(error));
  const encoded = new Set(files.filter(isOgg).map(({ path }) => path));
  for (const path of files.map((file) => file.path).sort()) {
    const compress = !encoded.has(path);
    zip.addFile(join(source, path), `${folderName}/${path}`, { ...ENTRY, compress });
  }
  zip.end({ comment: COMMENT, forceZip64Format: false });
  await pipeline(zip.outputStream, output, { signal: job.signal });

  const start = output.bytesWritten - SEAL_BYTES;
  const file = await open(part, 'r+');
  try {
    await file.write(hashFile(part, start), start);
    await file.sync();
  } finally {
    await file.close();
  }
}
