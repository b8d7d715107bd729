import { posix } from 'node:path';
import { Refusal } from '../../../shared/refusal.ts';
import { isDeviceName } from '../../../shared/text/file-name.ts';

export const RECORD_NAME = '.cuebooth-export';

const FORBIDDEN = /[<>:"\\|?*\p{Cc}\p{Cs}]|[. ]$|^$/u;

/** Two paths that fold alike are one file on Windows and macOS. */
export function fold(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** `a/b/c` lies in `a` and `a/b`. */
export function foldersOf(path: string): string[] {
  const folders = [];
  for (let at = path.indexOf('/'); at > 0; at = path.indexOf('/', at + 1)) {
    folders.push(path.slice(0, at));
  }
  return folders;
}

/** Equal for two paths that differ only in how their folders are spelt. */
export function foldFolders(path: string): string {
  const nameAt = path.lastIndexOf('/') + 1;
  return fold(path.slice(0, nameAt)) + path.slice(nameAt);
}

/** The names to try for a file that is set aside: `a.kept.ogg`, `a.kept-2.ogg` and so on. */
export function keptName(path: string, attempt: number): string {
  const ending = posix.extname(path);
  const stem = path.slice(0, path.length - ending.length);
  return `${stem}.kept${attempt > 1 ? `-${attempt}` : ''}${ending}`;
}

export function freeKeptName(path: string, isTaken: (name: string) => boolean): string {
  let attempt = 1;
  while (isTaken(keptName(path, attempt))) attempt++;
  return keptName(path, attempt);
}

/** Gives a function that spells the folders of a path as the plan does. */
export function plannedSpelling(planned: string[]): (path: string) => string {
  const folders = new Map(
    [...new Set(planned.flatMap(foldersOf))].map((path) => [fold(path), path]),
  );
  return (path) => {
    const known = foldersOf(path).findLast((folder) => folders.has(fold(folder)));
    return known === undefined ? path : `${folders.get(fold(known))}${path.slice(known.length)}`;
  };
}

/** Windows' rules hold everywhere, because that is where most mods are played. */
export function checkPlannedPaths(paths: string[]): void {
  const files = new Map([[RECORD_NAME, RECORD_NAME]]);
  const folders = new Map<string, string>();
  const clash = (a: string, b: string): Refusal =>
    new Refusal(`The mod cannot hold both "${a}" and "${b}". Rename what one is named after.`);
  for (const path of paths) {
    if (path.split('/').some((name) => FORBIDDEN.test(name) || isDeviceName(name))) {
      throw new Refusal(
        `The mod cannot hold "${path}": it is not a path inside the folder that Windows allows. ` +
          'Rename what it is named after.',
      );
    }
    const twin = files.get(fold(path)) ?? folders.get(fold(path));
    if (twin !== undefined) throw clash(twin, path);
    files.set(fold(path), path);
    for (const folder of foldersOf(path)) {
      const other = files.get(fold(folder)) ?? folders.get(fold(folder)) ?? folder;
      if (other !== folder || files.has(fold(folder))) throw clash(other, path);
      folders.set(fold(folder), folder);
    }
  }
}
