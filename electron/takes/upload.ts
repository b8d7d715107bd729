import { writeFile } from 'node:fs/promises';
import { fileRefusal } from '../files/file-refusal.ts';
import { withPassingPath } from '../files/passing.ts';
import { jobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';
import { addFile } from './add-files.ts';
import type { AddedTake } from './commit-takes.ts';

/** Adds a file that was dropped on the page, which knows its name and bytes but not its path. */
export function addUpload(
  project: Project,
  upload: { name: string; body: AsyncIterable<Uint8Array>; line: string; actor: string },
): Promise<AddedTake> {
  const { name, body, line, actor } = upload;
  return withPassingPath(project.cacheFolder, async (copy) => {
    await writeFile(copy, body);
    return addFile(project, { file: name, copy, line, actor, approve: false }, jobContext());
  }).catch((error: unknown) => {
    throw fileRefusal(error, `add ${name}`);
  });
}
