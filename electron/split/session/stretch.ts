import type { Span } from '../../../shared/audio/edit.ts';
import { encodeWav } from '../../../shared/audio/wav.ts';
import { decodeStretch } from '../../audio/decode.ts';
import { inspectLongFile } from '../long-file.ts';
import { readLabel, soundOf } from './split-folder.ts';

/** Some seconds of a long recording as a mono WAV file. */
export async function stretchOf(
  project: string,
  id: string,
  span: Span,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const file = soundOf(project, id, await readLabel(project, id));
  return encodeWav(await decodeStretch(file, await inspectLongFile(file), span, signal));
}
