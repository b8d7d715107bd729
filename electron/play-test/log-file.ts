import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findPath } from '../../shared/games/disk.ts';
import type { GameLog } from '../../shared/games/log.ts';
import { Refusal } from '../../shared/refusal.ts';
import { decodeText } from '../../shared/text/decode.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import type { Project } from '../project/project.ts';
import { diskPath, localDisk } from '../script/local-disk.ts';

/** A mod that fails on every frame can fill gigabytes. The start of a log lists the mods. */
const KEPT_BYTES = { start: 4 * 2 ** 20, end: 12 * 2 ** 20 };

export function logOf({ game }: Project): GameLog {
  if (!game.log) throw new Refusal(`Cuebooth cannot read the log of ${game.title}.`);
  return game.log;
}

/** `chosen` is the log, or the folder that holds it. */
export function logFileIn(chosen: string, { fileName }: GameLog): string {
  const path = diskPath(chosen);
  if (localDisk.kindOf(path) !== 'folder') return path;
  const file = findPath(localDisk, path, fileName);
  if (file !== null) return file;
  throw new Refusal(
    `There is no ${join(chosen, fileName)}. Check the folder, and start the game once so that it writes its log.`,
  );
}

/** Changes whenever the game writes to the log or begins it again. Null if there is no file. */
export function versionOf(file: string): string | null {
  try {
    const { size, mtimeMs } = statSync(file);
    return `${size} ${mtimeMs}`;
  } catch {
    return null;
  }
}

function bytesOf(file: string, from: number, length: number): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, from));
  } finally {
    closeSync(descriptor);
  }
}

/** Half a character, where the game is in the middle of writing, would not pass for UTF-8. */
function wholeCharacters(bytes: Buffer): Buffer {
  const end = bytes.subarray(-3).toString('latin1');
  const [half = ''] =
    /[\xc2-\xf4]$|[\xe0-\xf4][\x80-\xbf]$|[\xf0-\xf4][\x80-\xbf]{2}$/.exec(end) ?? [];
  return bytes.subarray(0, bytes.length - half.length);
}

export function readLogText(
  file: string,
  legacyEncoding: string,
  { start, end } = KEPT_BYTES,
): { text: string; isWhole: boolean } {
  const decode = (bytes: Buffer): string => decodeText(wholeCharacters(bytes), legacyEncoding).text;
  try {
    const { size } = statSync(file);
    if (size <= start + end) return { text: decode(bytesOf(file, 0, size)), isWhole: true };
    const [first, last] = [bytesOf(file, 0, start), bytesOf(file, size - end, end)];
    const rows = [
      first.subarray(0, first.lastIndexOf('\n') + 1),
      last.subarray(last.indexOf('\n') + 1),
    ];
    return { text: decode(Buffer.concat(rows)), isWhole: false };
  } catch (error) {
    throw fileRefusal(error, `read ${file}`);
  }
}
