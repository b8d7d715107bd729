import { basename } from 'node:path';
import { readWavChannels } from '../../shared/audio/wav-channels.ts';
import type { WavLayout } from '../../shared/audio/wav-layout.ts';
import { encodeInterleaved } from '../../shared/audio/wav.ts';
import type { Attachment } from '../../shared/games/mod-plan.ts';
import { Refusal } from '../../shared/refusal.ts';
import { decodeToWav, type SoundLimits } from '../audio/decode.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { keepAudio } from '../takes/take-audio.ts';

/** The most that a pack carries in one file. */
const STORED_MEGABYTES = 256;

const LIMITS: SoundLimits = {
  minutes: 30,
  megabytes: 2 * STORED_MEGABYTES,
  tooLong:
    `is too long. The limit is 30 minutes, or ${STORED_MEGABYTES} MB of uncompressed sound. ` +
    'Saved as 16-bit WAV or FLAC at 44.1 kHz, 25 minutes of stereo fit.',
};

/** The channels stay interleaved, by being read as one long one. */
function storedForm(wav: Uint8Array, layout: WavLayout): Uint8Array {
  const { channels, sampleRate, bytesPerSample, dataStart } = layout;
  const dataEnd = layout.dataEnd - ((layout.dataEnd - dataStart) % (channels * bytesPerSample));
  const [samples = new Float32Array()] = readWavChannels(wav, { ...layout, channels: 1, dataEnd });
  return encodeInterleaved({ sampleRate, samples }, channels);
}

interface Keeping {
  projectFolder: string;
  path: string;
}

/** @workerTask */
export async function keepTask(
  { projectFolder, path }: Keeping,
  job: JobContext,
): Promise<Attachment> {
  job.progress(0, 2, `Reading ${basename(path)}`);
  const { wav, layout } = await decodeToWav(path, LIMITS, job.signal);
  const { channels, sampleRate, bytesPerSample, dataStart, dataEnd } = layout;
  if (channels > 2) {
    throw new Refusal(
      `${path} has ${channels} channels, and the game plays two. Mix it down to stereo.`,
    );
  }
  const stored = storedForm(wav, layout);
  if (stored.length > STORED_MEGABYTES * 2 ** 20) throw new Refusal(`${path} ${LIMITS.tooLong}`);
  job.progress(1, 2, `Storing ${basename(path)}`);
  return {
    attachment: await keepAudio(projectFolder, stored),
    fileName: basename(path),
    duration: (dataEnd - dataStart) / bytesPerSample / channels / sampleRate,
    sampleRate,
  };
}

/** Stores a file's sound as it is. It belongs to the project once an item has the result as its value. */
export function keepAttachment(keeping: Keeping, job: JobContext): Promise<Attachment> {
  return inWorker(import.meta.url, keepTask, keeping, job);
}
