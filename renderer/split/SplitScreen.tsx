import { useQuery } from '@tanstack/react-query';
import type { JSX, ReactNode } from 'react';
import { call } from '../api/client.ts';
import { useCore } from '../api/events.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { attempt } from '../ui/toasts.ts';
import { Desk } from './desk.ts';
import { leaveSplit, openSplit, useIntake, type Intake } from './intake.ts';
import { ReviewDesk } from './ReviewDesk.tsx';
import './SplitScreen.css';

function Interlude({ title, children }: { title: string; children: ReactNode }): JSX.Element {
  return (
    <main className="row">
      <div className="empty split-interlude">
        <h1>{title}</h1>
        {children}
      </div>
    </main>
  );
}

function Failed({
  id,
  message,
  onRetry,
}: {
  id: string;
  message: string;
  onRetry: () => void;
}): JSX.Element {
  return (
    <Interlude title="The recording could not be split">
      <Notice tone="error">{message}</Notice>
      <div className="row">
        <Button onClick={() => leaveSplit(id)}>Back</Button>
        <Button onClick={onRetry}>Try again</Button>
      </div>
    </Interlude>
  );
}

function Working({
  id,
  intake,
}: {
  id: string;
  intake: Exclude<Intake, { step: 'failed' }>;
}): JSX.Element {
  const job = useCore(({ jobs }) =>
    intake.step === 'matching' ? jobs[intake.job ?? ''] : undefined,
  );
  const progress =
    intake.step === 'copying'
      ? { label: 'Copying it into the project', done: intake.done, total: 1 }
      : job?.state === 'running'
        ? job.progress
        : null;
  const cancel = (): void => {
    if (intake.step === 'copying') intake.cancel();
    else if (job) void attempt(call('jobs.cancel', { job: job.id }));
  };
  return (
    <Interlude title="Splitting the recording">
      <progress aria-label="Progress" value={progress?.done} max={progress?.total} />
      <p className="muted">{progress?.label ?? 'One moment'}…</p>
      <div className="row">
        <Button onClick={() => leaveSplit(id)}>Work on something else</Button>
        <Button onClick={cancel}>Cancel</Button>
      </div>
    </Interlude>
  );
}

function Review({ id }: { id: string }): JSX.Element | null {
  // Read once: from then on the desk is ahead of the core.
  const { data, error, refetch } = useQuery({
    queryKey: ['desk', id],
    queryFn: () => Desk.open(id),
    gcTime: 0,
    refetchOnWindowFocus: false,
    structuralSharing: false,
  });
  if (error) return <Failed id={id} message={error.message} onRetry={() => void refetch()} />;
  return data ? <ReviewDesk desk={data} /> : null;
}

/** A long recording, from its arrival to its review. */
export function SplitScreen({ id }: { id: string }): JSX.Element {
  const intake = useIntake((intakes) => intakes[id]);
  if (!intake) return <Review id={id} />;
  if (intake.step !== 'failed') return <Working id={id} intake={intake} />;
  return <Failed id={id} message={intake.message} onRetry={() => openSplit(id)} />;
}
