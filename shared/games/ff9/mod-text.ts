import { findPath, type Disk } from '../disk.ts';
import { readText } from '../text-file.ts';
import { limits } from './limits.ts';

/** A file at the root of the game or of a mod. Empty if the folder has none. */
export function textIn(disk: Disk, folder: string, name: string, encoding?: string): string {
  const file = findPath(disk, folder, name);
  const isThere = file !== null && disk.kindOf(file) === 'file';
  return isThere ? readText(disk, file, limits.fileMegabytes, encoding).text : '';
}
