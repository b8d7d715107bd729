import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  rmdirSync,
  rmSync,
  unlinkSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { hashFile } from './fingerprints.ts';
import { fold, keptName, RECORD_NAME } from './mod-paths.ts';
import { indexRecord, readRecord } from './mod-record.ts';
import { renamePatiently } from '../../files/rename.ts';

/** The first of `path` and its kept names that is free, or whose occupant `fits`. */
function placeFor(path: string, fits: (occupant: string) => boolean, firstAttempt = 0): string {
  for (let attempt = firstAttempt; ; attempt++) {
    const place = attempt > 0 ? join(dirname(path), keptName(basename(path), attempt)) : path;
    if (!lstatSync(place, { throwIfNoEntry: false }) || fits(place)) return place;
  }
}

/** The new mod's own spelling of a folder, so that it never holds two. */
function spelt(folder: string): string {
  const [parent, name] = [dirname(folder), basename(folder)];
  if (existsSync(folder) || !existsSync(parent)) return folder;
  return join(parent, readdirSync(parent).find((other) => fold(other) === fold(name)) ?? name);
}

function isSame(pathA: string, pathB: string): boolean {
  const a = lstatSync(pathA, { bigint: true });
  const b = lstatSync(pathB, { bigint: true, throwIfNoEntry: false });
  if (!b) return false;
  if (a.nlink > 1n && a.ino !== 0n && a.ino === b.ino) return true;
  if (a.isSymbolicLink() && b.isSymbolicLink()) return readlinkSync(pathA) === readlinkSync(pathB);
  return a.isFile() && b.isFile() && a.size === b.size && hashFile(pathA) === hashFile(pathB);
}

/**
 * Empties the last mod after a swap. A file is deleted only if the new mod has it too, or if it is
 * byte for byte what Cuebooth wrote; anything else moves to the new mod. All is judged from the
 * disk, so this can take over from an export that was killed. Gives the warnings.
 */
export function drain(previous: string, folder: string): string[] {
  const record = readRecord(previous);
  const recorded = indexRecord(record);
  const warnings: string[] = [];

  const drainFile = (path: string, wanted: string, writtenHash: string | undefined): void => {
    const from = join(previous, path);
    if (isSame(from, wanted) || (writtenHash && hashFile(from) === writtenHash)) {
      unlinkSync(from);
      return;
    }
    const to = placeFor(wanted, (occupant) => isSame(from, occupant), writtenHash ? 1 : 0);
    if (isSame(from, to)) {
      unlinkSync(from);
      return;
    }
    mkdirSync(dirname(to), { recursive: true });
    renamePatiently(from, to);
    if (to !== wanted) warnings.push(`${path} changed during an export, and was kept as ${to}.`);
  };

  const drainFolder = (prefix: string, destination: string): void => {
    for (const entry of readdirSync(join(previous, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      const wanted = join(destination, entry.name);
      if (entry.isDirectory()) {
        const from = join(previous, path);
        const to = placeFor(spelt(wanted), (occupant) => lstatSync(occupant).isDirectory());
        if (!recorded.hasFolder(path)) mkdirSync(to, { recursive: true });
        const { mode } = lstatSync(from);
        if (!(mode & 0o200)) chmodSync(from, mode | 0o200);
        drainFolder(`${path}/`, to);
        rmdirSync(from);
      } else if (!record || path !== RECORD_NAME) {
        drainFile(path, wanted, entry.isFile() ? recorded.entryOf(path)?.hash : undefined);
      }
    }
  };

  drainFolder('', folder);
  if (record) rmSync(join(previous, RECORD_NAME));
  return warnings;
}
