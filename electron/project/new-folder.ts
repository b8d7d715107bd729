import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileNameFrom } from '../../shared/text/file-name.ts';

/** Not under Documents, which Windows often syncs to the cloud: that can damage an open database. */
export function projectsFolder(): string {
  return join(process.env.CUEBOOTH_HOME || homedir(), 'Cuebooth');
}

/** A path in `parent` that is named after `name` and not yet taken. */
export function unusedFolder(parent: string, name: string): string {
  const base = join(parent, fileNameFrom(name, 'Voice mod'));
  for (let copy = 1; ; copy++) {
    const folder = copy === 1 ? base : `${base} ${copy}`;
    if (!existsSync(folder)) return folder;
  }
}
