import { hash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

// The cache only saves time, so no failure in this file stops an export.

const CHECKSUM_BYTES = 32;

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

export function cacheClip(folder: string, recipe: string, clip: Uint8Array): void {
  saveCacheFile(join(folder, recipe), Buffer.concat([hash('sha256', clip, 'buffer'), clip]));
}

/** Null if the entry is missing or damaged. */
export function cachedClip(folder: string, recipe: string): Uint8Array | null {
  try {
    const entry = readFileSync(join(folder, recipe));
    const clip = entry.subarray(CHECKSUM_BYTES);
    return hash('sha256', clip, 'buffer').equals(entry.subarray(0, CHECKSUM_BYTES)) ? clip : null;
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
