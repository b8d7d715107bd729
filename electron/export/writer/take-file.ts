import { readFileSync } from 'node:fs';
import type { Pcm } from '../../../shared/audio/pcm.ts';
import { decodeWav } from '../../../shared/audio/wav.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { codeOf, fileRefusal } from '../../files/file-refusal.ts';
import type { ClipSource } from './clip-source.ts';
import { sha256, type Fingerprints } from './fingerprints.ts';

interface StoredSound {
  path: string;
  /** Such as "take of 2/0". */
  name: string;
  /** What to do if there is no copy of the file. */
  wayOut: string;
}

/** Refuses unless `isIntact` runs and says yes. */
export function requireSound({ path, name, wayOut }: StoredSound, isIntact: () => boolean): void {
  let fault = 'has been changed or damaged since it was stored';
  try {
    if (isIntact()) return;
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw fileRefusal(error, `read ${path}, the ${name}`);
    fault = 'is missing';
  }
  throw new Refusal(
    `The ${name} cannot be exported: ${path} ${fault}. ` +
      `Put the file back from a copy of the project, or ${wayOut}.`,
  );
}

function requireTake({ path, label }: ClipSource, isIntact: () => boolean): void {
  requireSound({ path, name: `take of ${label}`, wayOut: 'pick another take' }, isIntact);
}

export function checkTake(source: ClipSource, fingerprints: Fingerprints): void {
  requireTake(source, () => fingerprints.matches(source.path, source.hash));
}

export function readTake(source: ClipSource): Pcm {
  let bytes = new Uint8Array();
  requireTake(source, () => sha256((bytes = readFileSync(source.path))) === source.hash);
  return decodeWav(bytes);
}
