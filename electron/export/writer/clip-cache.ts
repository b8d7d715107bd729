import { hash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { EncodedClip } from './encode-safely.ts';

// The cache only saves time, so no failure in this file stops an export.

/** An entry is a checksum of the rest, the shortfall, and the file. */
const CHECKSUM_BYTES = 32;
const SHORTFALL_BYTES = 8;

export function saveCacheFile(path: string, content: string | Uint8Array): void {
  const part = `${path}.${randomUUID()}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(part, content);
    renameSync(part, path);
  } catch {
    // What is left of it goes when the cache is next pruned.
  }
}

export function cacheClip(folder: string, recipe: string, clip: EncodedClip): void {
  const rest = Buffer.concat([Buffer.alloc(SHORTFALL_BYTES), clip.bytes]);
  rest.writeDoubleLE(clip.shortfall);
  saveCacheFile(join(folder, recipe), Buffer.concat([hash('sha256', rest, 'buffer'), rest]));
}

/** Null if the entry is missing or damaged. */
export function cachedClip(folder: string, recipe: string): EncodedClip | null {
  try {
    const entry = readFileSync(join(folder, recipe));
    const rest = entry.subarray(CHECKSUM_BYTES);
    if (!hash('sha256', rest, 'buffer').equals(entry.subarray(0, CHECKSUM_BYTES))) return null;
    return { bytes: rest.subarray(SHORTFALL_BYTES), shortfall: rest.readDoubleLE() };
  } catch {
    return null;
  }
}

export function pruneClips(folder: string, recipesInUse: Set<string>): void {
  try {
    for (const name of readdirSync(folder)) {
      if (!recipesInUse.has(name)) rmSync(join(folder, name), { recursive: true, force: true });
    }
  } catch {
    // The next export tries again.
  }
}
