import type { Listening } from '../../shared/api/sound.ts';
import { master, type Mastering } from '../../shared/audio/mastering/master.ts';
import { decodeWav, encodeWav } from '../../shared/audio/wav.ts';
import { Refusal } from '../../shared/refusal.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { Project } from '../project/project.ts';
import { readAudio } from '../takes/take-audio.ts';
import { clipOf, loudnessTarget, NOTHING_KEPT } from './clip-of.ts';

/** @workerTask */
export async function masterTask(input: {
  folder: string;
  hash: string;
  mastering: Mastering;
}): Promise<Uint8Array<ArrayBuffer>> {
  return encodeWav(master(decodeWav(await readAudio(input.folder, input.hash)), input.mastering));
}

function withCleanup(mastering: Mastering, cleanup: boolean | undefined): Mastering {
  const hasOwn = mastering.highPass || mastering.noiseReduction;
  if (cleanup === undefined || (cleanup && hasOwn)) return mastering;
  return { ...mastering, highPass: cleanup, noiseReduction: cleanup };
}

/** A WAV file of the take as it will be exported, at its own sample rate. */
export async function masteredTake(
  project: Project,
  take: string,
  { line, cleanup }: Listening,
): Promise<Uint8Array<ArrayBuffer>> {
  const clip = clipOf(project, take, loudnessTarget(project.db), line);
  if (!clip) throw new Refusal(`This take's ${NOTHING_KEPT}`);
  const mastering = withCleanup(clip.mastering, cleanup);
  const input = { folder: project.folder, hash: clip.hash, mastering };
  return inWorker(import.meta.url, masterTask, input);
}
