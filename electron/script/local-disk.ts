import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { Disk, DiskEntry } from '../../shared/games/disk.ts';
import { Refusal } from '../../shared/refusal.ts';
import { fileRefusal } from '../files/file-refusal.ts';

/** The largest script file of either game is under 1 MB. */
const MAX_FILE_MB = 64;

/** The spelling of a path that `Disk` uses. */
export function diskPath(path: string): string {
  return resolve(path).replaceAll(sep, '/');
}

/** `parentOf('C:/Games')` is `C:`, which Windows reads as that drive's current folder. */
function systemPath(path: string): string {
  return /^[a-z]:$/i.test(path) ? `${path}/` : path;
}

function kindOf(path: string): DiskEntry['kind'] | null {
  try {
    const stats = statSync(systemPath(path));
    return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : null;
  } catch {
    return null;
  }
}

export const localDisk: Disk = {
  kindOf,
  realPath: (path) => diskPath(realpathSync(systemPath(path))),
  list(folder) {
    try {
      return readdirSync(systemPath(folder), { withFileTypes: true })
        .flatMap((entry): DiskEntry[] => {
          const kind = entry.isFile() ? 'file' : kindOf(`${folder}/${entry.name}`);
          return kind ? [{ name: entry.name, kind }] : [];
        })
        .sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      throw fileRefusal(error, `read the folder ${folder}`);
    }
  },
  read(file) {
    try {
      if (statSync(file).size > MAX_FILE_MB * 2 ** 20) {
        throw new Refusal(`${file} is over ${MAX_FILE_MB} MB, which is too large for a script.`);
      }
      return readFileSync(file);
    } catch (error) {
      throw fileRefusal(error, `read ${file}`);
    }
  },
};
