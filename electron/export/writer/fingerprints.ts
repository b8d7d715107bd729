import { createHash, hash } from 'node:crypto';
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { z } from 'zod';
import { saveCacheFile } from './clip-cache.ts';

const savedSchema = z.array(z.tuple([z.string(), z.string()]));
const piece = Buffer.allocUnsafe(1 << 18);

export function sha256(content: string | Uint8Array): string {
  return hash('sha256', content);
}

/** Reads in pieces, since a release zip can be larger than the memory to spare. */
export function hashFile(path: string, length = Infinity): string {
  const digest = createHash('sha256');
  const file = openSync(path, 'r');
  try {
    let left = length;
    for (let read; (read = readSync(file, piece, 0, Math.min(piece.length, left), null)) > 0;) {
      digest.update(piece.subarray(0, read));
      left -= read;
    }
  } finally {
    closeSync(file);
  }
  return digest.digest('hex');
}

/** A hard link or a rename keeps all of this; an edit does not. */
function stampOf(path: string): string {
  const { dev, ino, size, mtimeNs } = statSync(path, { bigint: true });
  return [dev, ino, size, mtimeNs, path.split(/[\\/]/).at(-1)].join(':');
}

function load(path: string): Map<string, string> {
  try {
    return new Map(savedSchema.parse(JSON.parse(readFileSync(path, 'utf8'))));
  } catch {
    return new Map();
  }
}

/** The hashes that the last export saw, so that the next need not read every take and clip. */
export class Fingerprints {
  readonly #path: string;
  readonly #before: Map<string, string>;
  readonly #seen = new Map<string, string>();

  constructor(path: string) {
    this.#path = path;
    this.#before = load(path);
  }

  /** Only a match is trusted, so a wrong memory never puts the blame on a good file. */
  matches(path: string, expected: string): boolean {
    const stamp = stampOf(path);
    const known = this.#seen.get(stamp) ?? this.#before.get(stamp);
    if (known !== expected && hashFile(path) !== expected) return false;
    this.#seen.set(stamp, expected);
    return true;
  }

  remember(path: string, fileHash: string): void {
    this.#seen.set(stampOf(path), fileHash);
  }

  save(): void {
    saveCacheFile(this.#path, JSON.stringify([...this.#seen]));
  }
}
