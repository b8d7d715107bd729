import { parentPort } from 'node:worker_threads';
import { Refusal } from '../../shared/refusal.ts';
import type { JobContext } from './job-context.ts';
import type { TaskReply, TaskRequest } from './worker-protocol.ts';

type Task = (input: unknown, job: JobContext) => unknown;

function reply(message: TaskReply): void {
  parentPort?.postMessage(message);
}

async function run({ moduleUrl, name, input, cancelled }: TaskRequest): Promise<unknown> {
  const task = ((await import(moduleUrl)) as Record<string, Task | undefined>)[name];
  if (!task) throw new Error(`${moduleUrl} does not export ${name}`);
  const controller = new AbortController();
  const checkCancel = (): void => {
    if (Atomics.load(cancelled, 0) === 1) controller.abort();
  };
  const watch = setInterval(checkCancel, 50);
  try {
    return await task(input, {
      signal: controller.signal,
      progress(done, total, label) {
        checkCancel();
        controller.signal.throwIfAborted();
        reply({ type: 'progress', done, total, label });
      },
    });
  } finally {
    clearInterval(watch);
  }
}

parentPort?.on('message', (request: TaskRequest) => {
  run(request).then(
    (value) => reply({ type: 'result', value }),
    (cause: unknown) => {
      if (cause instanceof Refusal) {
        reply({ type: 'refusal', message: cause.message });
        return;
      }
      // Only a plain Error survives the copy between threads, and its `code` does not.
      const { message, stack, code } = Object(cause) as Partial<NodeJS.ErrnoException>;
      const error = Object.assign(new Error(message ?? String(cause)), { stack });
      reply({ type: 'error', error, code });
    },
  );
});
