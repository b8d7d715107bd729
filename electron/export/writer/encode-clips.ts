import { inWorker } from '../../jobs/in-worker.ts';
import { jobContext, type JobContext } from '../../jobs/job-context.ts';
import { encodeBatch, type Batch, type ClipOutcomes } from './encode-batch.ts';

/** At under 200 characters and two open files a clip, far inside what every system allows. */
const MAX_BATCH = 32;
/** Below this, starting another ffmpeg takes longer than the clips that it would take over. */
const MIN_BATCH = 4;
/** Mastering a clip is quicker than encoding it, and every thread costs memory. */
const CORES_PER_THREAD = 3;
const LABEL = 'Encoding audio';

/** Clips, and how many cores to encode them on. */
type Share = Batch & { cores: number };

/** One failure stops the rest, and is thrown once none of them still writes to the disk. */
async function together(
  count: number,
  outer: AbortSignal,
  work: (index: number, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const failure = new AbortController();
  const signal = AbortSignal.any([outer, failure.signal]);
  const stop = (error: unknown): void => failure.abort(error);
  await Promise.all(Array.from({ length: count }, (_, index) => work(index, signal).catch(stop)));
  signal.throwIfAborted();
}

/**
 * Keeps one ffmpeg running on each of the share's cores.
 * @workerTask
 */
export async function encodeShare(share: Share, job: JobContext): Promise<ClipOutcomes> {
  const waiting = [...share.clips];
  const outcomes: ClipOutcomes = new Map();
  await together(share.cores, job.signal, async (_, signal) => {
    while (waiting.length > 0 && !signal.aborted) {
      job.progress(outcomes.size, share.clips.length, LABEL);
      // Batches shrink towards the end, so that the cores finish together.
      const size = Math.max(MIN_BATCH, Math.ceil(waiting.length / share.cores));
      const clips = waiting.splice(0, Math.min(MAX_BATCH, size));
      for (const entry of await encodeBatch({ ...share, clips }, signal)) outcomes.set(...entry);
    }
  });
  return outcomes;
}

/** The calling thread takes the first share itself. */
export async function encodeClips(all: Share, job: JobContext): Promise<ClipOutcomes> {
  const cores = Math.min(all.cores, Math.ceil(all.clips.length / MIN_BATCH));
  const threads = Math.ceil(cores / CORES_PER_THREAD);
  const done = new Array<number>(threads).fill(0);
  const outcomes: ClipOutcomes = new Map();
  await together(threads, job.signal, async (thread, signal) => {
    const clips = all.clips.filter((_, index) => index % threads === thread);
    const share = { ...all, clips, cores: Math.ceil(cores / threads) };
    const shareJob = jobContext(signal, (count) => {
      done[thread] = count;
      const sum = done.reduce((a, b) => a + b);
      try {
        job.progress(sum, all.clips.length, LABEL);
      } catch (error) {
        // A cancel reaches every share through its signal. Thrown here, it would crash the thread.
        if (!job.signal.aborted) throw error;
      }
    });
    const encoded = await (thread === 0
      ? encodeShare(share, shareJob)
      : inWorker(import.meta.url, encodeShare, share, shareJob));
    for (const entry of encoded) outcomes.set(...entry);
  });
  return outcomes;
}
