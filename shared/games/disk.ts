export interface DiskEntry {
  name: string;
  kind: 'file' | 'folder';
}

/**
 * What a game's reader sees of the user's files. Paths are absolute and use `/` on every system.
 * `list` and `read` throw a `Refusal` that names the path.
 */
export interface Disk {
  /** Null if nothing is there. */
  kindOf(path: string): DiskEntry['kind'] | null;
  /** Sorted by name. */
  list(folder: string): DiskEntry[];
  read(file: string): Uint8Array;
  /** Where links lead. Absent on a disk that has none. */
  realPath?(path: string): string;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0)) || '/';
}

export function childOf(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** Follows `relative` down from `folder` ignoring letter case, as the games do on Windows. */
export function findPath(disk: Disk, folder: string, relative: string): string | null {
  let path = folder;
  for (const wanted of relative.split(/[\\/]/).filter((name) => name !== '')) {
    if (disk.kindOf(path) !== 'folder') return null;
    const entries = disk.list(path);
    const found =
      entries.find(({ name }) => name === wanted) ??
      entries.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (!found) return null;
    path = childOf(path, found.name);
  }
  return path;
}

/** False if a link leads `path` out of `folder`. Both must exist. */
export function staysInside(disk: Disk, folder: string, path: string): boolean {
  const real = (each: string): string => childOf(disk.realPath?.(each) ?? each, '');
  return real(path).startsWith(real(folder));
}

/** Far deeper than any script lies; it also ends a walk through links that form a loop. */
export const MAX_DEPTH = 12;

/** Without hidden files and folders, and without what a Mac adds to a zip. */
export function visibleIn(disk: Disk, folder: string): DiskEntry[] {
  return disk.list(folder).filter(({ name }) => !name.startsWith('.') && name !== '__MACOSX');
}

/** The file itself, or every visible file below the folder. */
export function* filesUnder(disk: Disk, path: string, depth = 0): Generator<string> {
  if (disk.kindOf(path) === 'file') {
    yield path;
    return;
  }
  for (const { name, kind } of visibleIn(disk, path)) {
    if (kind === 'file') yield childOf(path, name);
    else if (depth < MAX_DEPTH) yield* filesUnder(disk, childOf(path, name), depth + 1);
  }
}
