import {
  copyFileSync,
  constants,
  linkSync,
  mkdirSync,
  readlinkSync,
  statSync,
  symlinkSync,
  utimesSync,
  type Dirent,
} from 'node:fs';
import { dirname } from 'node:path';
import { codeOf } from '../../files/file-refusal.ts';

/** Gives a file a second name, or copies it with its times on a disk that has no hard links. */
export function carryFile(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  try {
    linkSync(from, to);
  } catch {
    const { atimeMs, mtimeMs } = statSync(from);
    copyFileSync(from, to, constants.COPYFILE_EXCL);
    utimesSync(to, atimeMs / 1000, mtimeMs / 1000);
  }
}

/** What this passes over, such as a pipe, is moved across right after the swap. */
export function carryEntry(entry: Dirent, from: string, to: string): void {
  try {
    mkdirSync(dirname(to), { recursive: true });
    if (entry.isFile()) carryFile(from, to);
    if (entry.isDirectory()) mkdirSync(to, { recursive: true, mode: statSync(from).mode | 0o700 });
    if (entry.isSymbolicLink()) symlinkSync(readlinkSync(from), to);
  } catch (error) {
    // Windows lets few users make links, and a file may have gone since it was listed.
    if (!entry.isSymbolicLink() && codeOf(error) !== 'ENOENT') throw error;
  }
}
