import { extname } from 'node:path';
import { SHARE_ENV, Worker } from 'node:worker_threads';
import { Refusal } from '../../shared/refusal.ts';
import { codeOf } from '../files/file-refusal.ts';
import { jobContext, type JobContext } from './job-context.ts';
import type { TaskReply, TaskRequest } from './worker-protocol.ts';

/** `.ts` when run from source, `.js` when built. */
const WORKER_URL = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);
const IDLE_MS = 60_000;
/**
 * A cap for input that no other limit foresaw. It also makes V8 collect sooner: left alone on a
 * large machine, it lets a thread's garbage grow to several times its live data.
 */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 1280 };
const OUT_OF_MEMORY = 'This needs more memory than Cuebooth allows itself. Do it in smaller parts.';

/** Threads that wait for another task, each with the timer that ends it. */
const idle = new Map<Worker, NodeJS.Timeout>();

function acquire(): Worker {
  for (const [worker, timer] of idle) {
    clearTimeout(timer);
    idle.delete(worker);
    worker.ref();
    return worker;
  }
  return new Worker(WORKER_URL, { execArgv: [], env: SHARE_ENV, resourceLimits: RESOURCE_LIMITS });
}

function release(worker: Worker): void {
  worker.unref();
  const timer = setTimeout(() => {
    idle.delete(worker);
    void worker.terminate();
  }, IDLE_MS);
  idle.set(worker, timer.unref());
}

/**
 * Runs `task` on another thread, so that heavy work never delays a recording. `task` must be
 * exported under its own name by the module at `moduleUrl`, and its input and result must be
 * plain data. Every call gets a thread at once: a caller with many tasks limits them itself.
 */
export function inWorker<Input, Result>(
  moduleUrl: string,
  task: (input: Input, job: JobContext) => Result | Promise<Result>,
  input: Input,
  job: JobContext = jobContext(),
): Promise<Result> {
  return new Promise((resolve, reject) => {
    job.signal.throwIfAborted();
    const worker = acquire();
    const cancelled = new Int32Array(new SharedArrayBuffer(4));
    const cancel = (): void => void Atomics.store(cancelled, 0, 1);
    const stopListening = (): void => {
      job.signal.removeEventListener('abort', cancel);
      worker.off('message', onReply).off('error', onCrash);
    };
    const onCrash = (error: Error): void => {
      stopListening();
      reject(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? new Refusal(OUT_OF_MEMORY) : error);
    };
    const onReply = (reply: TaskReply): void => {
      if (reply.type === 'progress') {
        if (!job.signal.aborted) job.progress(reply.done, reply.total, reply.label);
        return;
      }
      stopListening();
      release(worker);
      if (reply.type === 'result') resolve(reply.value as Result);
      else if (job.signal.aborted) reject(job.signal.reason as Error);
      else if (reply.type === 'refusal') reject(new Refusal(reply.message));
      else reject(Object.assign(reply.error, { code: reply.code }));
    };
    job.signal.addEventListener('abort', cancel);
    worker.on('message', onReply).on('error', onCrash);
    worker.postMessage({ moduleUrl, name: task.name, input, cancelled } satisfies TaskRequest);
  });
}
