import { readFileSync } from 'node:fs';
import type { Pcm } from '../../../shared/audio/pcm.ts';
import { decodeWav } from '../../../shared/audio/wav.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { codeOf, fileRefusal } from '../../files/file-refusal.ts';
import type { ClipSource } from './clip-source.ts';
import { sha256, type Fingerprints } from './fingerprints.ts';

/** Refuses unless `isIntact` runs and says yes. */
function requireTake({ path, label }: ClipSource, isIntact: () => boolean): void {
  let fault = 'has been changed or damaged since it was stored';
  try {
    if (isIntact()) return;
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw fileRefusal(error, `read ${path}, the take of ${label}`);
    fault = 'is missing';
  }
  throw new Refusal(
    `The take of ${label} cannot be exported: ${path} ${fault}. ` +
      'Put the file back from a copy of the project, or pick another take.',
  );
}

export function checkTake(source: ClipSource, fingerprints: Fingerprints): void {
  requireTake(source, () => fingerprints.matches(source.path, source.hash));
}

export function readTake(source: ClipSource): Pcm {
  let bytes = new Uint8Array();
  requireTake(source, () => sha256((bytes = readFileSync(source.path))) === source.hash);
  return decodeWav(bytes);
}
