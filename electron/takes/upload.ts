import { createWriteStream } from 'node:fs';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Refusal } from '../../shared/refusal.ts';
import { fileNameFrom } from '../../shared/text/file-name.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import { jobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';
import { addFile, type AddedTake } from './add-files.ts';

/** Adds a file that was dropped on the page, which knows its name and bytes but not its path. */
export async function addUpload(
  project: Project,
  upload: { name: string; body: AsyncIterable<Uint8Array>; line: string; actor: string },
): Promise<AddedTake> {
  const { name, body, line, actor } = upload;
  let folder: string | undefined;
  try {
    await mkdir(project.cacheFolder, { recursive: true });
    folder = await mkdtemp(join(project.cacheFolder, 'upload-'));
    const file = join(folder, fileNameFrom(name, 'audio'));
    await pipeline(body, createWriteStream(file));
    return await addFile(project, { file, line, actor, approve: false }, jobContext());
  } catch (error) {
    if (!(error instanceof Refusal) || folder === undefined)
      throw fileRefusal(error, `add ${name}`);
    throw new Refusal(error.message.replaceAll(folder + sep, ''));
  } finally {
    if (folder !== undefined) await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
