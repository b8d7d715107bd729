import type { JSX } from 'react';
import { call } from '../api/client.ts';
import { useCore } from '../api/events.ts';
import { Button } from '../ui/Button.tsx';
import { attempt } from '../ui/toasts.ts';

/** The newest running job, in sight from every workspace. */
export function JobStrip(): JSX.Element | null {
  const job = useCore(({ jobs }) =>
    Object.values(jobs).findLast(({ state }) => state === 'running'),
  );
  if (job?.state !== 'running') return null;
  return (
    <div className="row small">
      <div className="top-title">
        <span className="muted clip" title={job.progress?.label}>
          {job.title}
        </span>
        <progress
          aria-label={job.title}
          {...(job.progress?.total ? { value: job.progress.done, max: job.progress.total } : {})}
        />
      </div>
      <Button look="quiet" onClick={() => void attempt(call('jobs.cancel', { job: job.id }))}>
        Cancel
      </Button>
    </div>
  );
}
