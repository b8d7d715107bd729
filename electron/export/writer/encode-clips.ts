import { availableParallelism } from 'node:os';
import { jobContext, type JobContext } from '../../jobs/job-context.ts';
import { encodeBatch, encodeBatchInWorker, type ClipOrder } from './encode-batch.ts';

/** At under 200 characters and two open files a clip, far inside what every system allows. */
const MAX_BATCH = 32;
/** Below this, starting a thread takes longer than the clips that it would take over. */
const MIN_BATCH = 4;

/** Encodes on every core, and gives each clip's hash by its recipe. */
export async function encodeClips(
  clips: ClipOrder[],
  folders: { clipCache: string; scratch: string },
  job: JobContext,
): Promise<Map<string, string>> {
  const cores = availableParallelism();
  const size = Math.min(MAX_BATCH, Math.max(MIN_BATCH, Math.ceil(clips.length / cores)));
  const waiting = [...clips];
  const hashes = new Map<string, string>();
  const failure = new AbortController();
  const batchJob = jobContext(AbortSignal.any([job.signal, failure.signal]));
  const report = (): void => job.progress(hashes.size, clips.length, 'Encoding audio');

  const work = async (run: typeof encodeBatch): Promise<void> => {
    try {
      while (waiting.length > 0 && !batchJob.signal.aborted) {
        report();
        const batch = { ...folders, clips: waiting.splice(0, size) };
        for (const [recipe, hash] of await run(batch, batchJob)) hashes.set(recipe, hash);
      }
    } catch (error) {
      failure.abort(error);
    }
  };
  // The caller is a worker thread itself, and takes a share. Every lane ends before a failure is
  // passed on, so that nothing still writes while the caller clears up.
  const lanes = Math.min(cores, Math.ceil(clips.length / size));
  await Promise.all(
    Array.from({ length: lanes }, (_, i) =>
      work(i < lanes - 1 ? encodeBatchInWorker : encodeBatch),
    ),
  );
  batchJob.signal.throwIfAborted();
  return hashes;
}
