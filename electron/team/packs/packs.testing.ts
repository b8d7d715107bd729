import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../files/scratch.testing.ts';
import { jobContext } from '../../jobs/job-context.ts';
import { openProject } from '../../project/open-project.ts';
import { workOn } from '../../project/project.testing.ts';
import { allLines } from '../../script/list-lines.ts';
import { allTakes } from '../../takes/list-takes.ts';
import { noteExchange } from './exchanged.ts';
import { wholeProject } from './gather.ts';
import { mergeTask, openTask } from './merge-pack.ts';
import { sendTask } from './send-pack.ts';

// These run on the test's own thread, so that they see its clock.

export async function send({ project }, options = {}) {
  const order = { folder: project.folder, file: join(scratchFolder(), 'p.cuepack'), from: 'Ann' };
  const { sent, peer, exchange } = await sendTask({ ...order, ...options }, jobContext());
  if (peer !== null) await project.write((db) => noteExchange(db, peer, exchange, 'sent'));
  return sent;
}

export function merge({ project }, file: string, dryRun = false) {
  return mergeTask({ folder: project.folder, file, dryRun }, jobContext());
}

export async function open(file: string, author = 'Bo') {
  const folder = join(scratchFolder(), 'copy');
  await openTask({ file, folder }, jobContext());
  const project = openProject(folder);
  onTestFinished(() => project.close());
  return workOn(project, author);
}

/** All that is stored, and all that is derived from it. */
export function contentOf({ db }) {
  return { ...wholeProject(db), script: allLines(db), shown: allTakes(db) };
}
