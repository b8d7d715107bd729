import type { JobTicket } from '../../shared/api/jobs.ts';
import { Refusal } from '../../shared/refusal.ts';
import { useCore } from './events.ts';

/** Waits for a job's result. Null means that the user cancelled it. */
export function resultOf<Result>(ticket: JobTicket<Result>): Promise<Result | null> {
  return new Promise((resolve, reject) => {
    const check = (): void => {
      const job = useCore.getState().jobs[ticket.job];
      if (!job || job.state === 'running') return;
      stop();
      if (job.state === 'failed') reject(new Refusal(job.message));
      else resolve(job.state === 'done' ? (job.result as Result) : null);
    };
    const stop = useCore.subscribe(check);
    // A quick job may end before its ticket arrives.
    check();
  });
}
