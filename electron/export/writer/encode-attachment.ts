import type { PlannedFile } from '../../../shared/games/mod-plan.ts';
import { inputArguments } from '../../audio/ffmpeg-arguments.ts';
import { runFfmpeg } from '../../audio/ffmpeg.ts';
import { audioPath } from '../../takes/take-audio.ts';
import { cacheClip, cachedClip } from './clip-cache.ts';
import { sha256, type Fingerprints } from './fingerprints.ts';
import { requireSound } from './take-file.ts';
import { REPRODUCIBLE } from './transcode.ts';

type AttachedFile = Extract<PlannedFile, { kind: 'attachment' }>;

/** Music needs more than speech. */
const ENCODER = ['-c:a', 'libvorbis', '-q:a', '7'];
/** ffmpeg's own way from mono to stereo takes 3 dB off. It leaves out a channel that is absent. */
const TO_STEREO = 'pan=stereo|FL=FL+FC|FR=FR+FC';
const MAX_BYTES = 2 ** 28;

export function attachmentRecipe({ attachment, sampleRate }: AttachedFile): string {
  return sha256(JSON.stringify([attachment, sampleRate, ENCODER, TO_STEREO]));
}

/** The path of the stored sound, which is refused unless it is intact. */
export function attachmentSource(
  { attachment, label }: AttachedFile,
  projectFolder: string,
  fingerprints: Fingerprints,
): string {
  const path = audioPath(projectFolder, attachment);
  requireSound({ path, name: `sound of ${label}`, wayOut: 'attach it again' }, () =>
    fingerprints.matches(path, attachment),
  );
  return path;
}

export async function encodeAttachment(
  { file, source, clipCache }: { file: AttachedFile; source: string; clipCache: string },
  signal: AbortSignal,
): Promise<Uint8Array> {
  const recipe = attachmentRecipe(file);
  const cached = cachedClip(clipCache, recipe);
  if (cached) return cached.bytes;
  const args = [
    inputArguments(source, 'wav'),
    ['-af', TO_STEREO, '-ar', String(file.sampleRate), ...ENCODER, ...REPRODUCIBLE],
    ['-f', 'ogg', 'pipe:1'],
  ];
  const bytes = await runFfmpeg(args.flat(), { signal, maxBytes: MAX_BYTES });
  cacheClip(clipCache, recipe, { bytes, shortfall: 0 });
  return bytes;
}
