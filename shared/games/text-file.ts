import { Refusal } from '../refusal.ts';
import { decodeText, type DecodedText } from '../text/decode.ts';
import type { Disk } from './disk.ts';

/** Each format has a limit of its own, because a parser needs many times a file's size. */
export function readAtMost(disk: Disk, file: string, megabytes: number): Uint8Array {
  const bytes = disk.read(file);
  if (bytes.length <= megabytes * 2 ** 20) return bytes;
  throw new Refusal(
    `${file} is over ${megabytes} MB, which is too large for its kind. Check that it is the right file.`,
  );
}

export function readText(
  disk: Disk,
  file: string,
  megabytes: number,
  legacyEncoding = 'windows-1252',
): DecodedText {
  return decodeText(readAtMost(disk, file, megabytes), legacyEncoding);
}
