import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { FolderListing } from '../../shared/api/files.ts';
import { isProject } from '../project/open-project.ts';
import { diskPath, localDisk } from '../script/local-disk.ts';

function places(): FolderListing['places'] {
  const roots =
    process.platform === 'win32' ? Array.from('CDEFGHIJKLMNOPQRSTUVWXYZ', (d) => `${d}:\\`) : ['/'];
  return [
    { name: 'Home', path: homedir() },
    ...['Desktop', 'Documents', 'Downloads'].map((name) => ({ name, path: join(homedir(), name) })),
    ...roots.map((path) => ({ name: path === '/' ? 'Computer' : path, path })),
  ].filter(({ path }) => existsSync(path));
}

/** A path as people paste it: in quotes from Explorer's "Copy as path", or starting with `~`. */
export function typedPath(text: string): string {
  const path = text.trim().replace(/^"(.*)"$/, '$1');
  return resolve(homedir(), path.replace(/^~(?=$|[\\/])/, '.'));
}

/** What the in-app chooser shows. A path that is not a folder gives the nearest folder above it. */
export function listFolder(wanted: string): FolderListing {
  let path = typedPath(wanted);
  while (localDisk.kindOf(diskPath(path)) !== 'folder' && dirname(path) !== path) {
    path = dirname(path);
  }
  const collator = new Intl.Collator(undefined, { numeric: true });
  const entries = localDisk
    .list(diskPath(path))
    .filter(({ name }) => !name.startsWith('.'))
    .sort((a, b) => b.kind.localeCompare(a.kind) || collator.compare(a.name, b.name))
    .map(({ name, kind }): FolderListing['entries'][number] => {
      const entry = join(path, name);
      return { name, path: entry, kind: kind === 'folder' && isProject(entry) ? 'project' : kind };
    });
  return {
    path,
    exact: path === typedPath(wanted),
    parent: dirname(path) === path ? null : dirname(path),
    entries,
    places: places(),
  };
}
