import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { JobState, JobTicket } from '../../shared/api/jobs.ts';
import { explain } from '../explain.ts';
import { jobContext, type JobContext } from './job-context.ts';

const REPORT_EVERY_MS = 100;
/** Ended jobs are kept for a page that reconnects. */
const KEEP_ENDED = 20;

interface Job {
  state: JobState;
  controller: AbortController;
  ended: Promise<void>;
}

/** The long work of a studio: each job reports progress and can be cancelled. */
export class Jobs extends EventEmitter<{ update: [JobState] }> {
  readonly #jobs = new Map<string, Job>();

  get states(): JobState[] {
    return [...this.#jobs.values()].map(({ state }) => state);
  }

  start<Result>(title: string, work: (job: JobContext) => Promise<Result>): JobTicket<Result> {
    const name = { id: randomUUID(), title };
    const controller = new AbortController();
    const set = (state: JobState): void => {
      job.state = state;
      this.emit('update', state);
    };
    let reportedAt = 0;
    const context = jobContext(controller.signal, (done, total, label) => {
      if (Date.now() - reportedAt < REPORT_EVERY_MS || job.state.state !== 'running') return;
      reportedAt = Date.now();
      set({ ...name, state: 'running', progress: { done, total, label } });
    });
    const ended = Promise.resolve(context)
      .then(work)
      .then(
        (result) => set({ ...name, state: 'done', result }),
        (error: unknown) => {
          if (controller.signal.aborted) set({ ...name, state: 'cancelled' });
          else set({ ...name, state: 'failed', message: explain(error) });
        },
      );
    const job: Job = { state: { ...name, state: 'running', progress: null }, controller, ended };
    this.#jobs.set(name.id, job);
    this.emit('update', job.state);
    const over = this.states.filter(({ state }) => state !== 'running');
    for (const { id } of over.slice(0, -KEEP_ENDED)) this.#jobs.delete(id);
    return { job: name.id };
  }

  cancel(id: string): void {
    this.#jobs.get(id)?.controller.abort();
  }

  /** Cancels every job and waits until all have stopped. */
  async stopAll(): Promise<void> {
    const jobs = [...this.#jobs.values()];
    for (const { controller } of jobs) controller.abort();
    await Promise.all(jobs.map(({ ended }) => ended));
  }
}
