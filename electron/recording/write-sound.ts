import { closeSync, fstatSync, openSync, writeSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { Refusal } from '../../shared/refusal.ts';

const flushing = new Set<string>();

/**
 * Written sound already survives a crash, and only a power cut needs the flush. Nothing waits for
 * it, because on a busy disk it takes seconds, during which new sound would be in the page alone.
 */
async function flush(path: string): Promise<void> {
  if (flushing.has(path)) return;
  flushing.add(path);
  const handle = await open(path, 'r+').catch(() => null);
  await handle?.datasync().catch(() => undefined);
  await handle?.close().catch(() => undefined);
  flushing.delete(path);
}

/**
 * Writes at a byte offset, so that sending a piece twice is harmless. Synchronous, so that sound
 * does not queue behind an export's files in Node's thread pool.
 */
export function writeSound(sound: string, offset: number, bytes: Uint8Array): void {
  const file = openSync(sound, 'r+');
  try {
    if (offset > fstatSync(file).size) throw new Refusal('Part of the recording did not arrive.');
    // On a nearly full disk a write succeeds in part, and only the next one fails.
    for (let done = 0; done < bytes.length;) {
      done += writeSync(file, bytes, done, bytes.length - done, offset + done);
    }
  } finally {
    closeSync(file);
    void flush(sound);
  }
}
