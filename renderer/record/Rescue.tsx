import type { JSX } from 'react';
import { call } from '../api/client.ts';
import { refresh, useCall } from '../api/queries.ts';
import { useRecorder } from '../capture/recorder.ts';
import { useView } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { attempt } from '../ui/toasts.ts';

async function rescue(id: string, line: string, binned: boolean): Promise<void> {
  await call('recordings.finish', { id, binned });
  await refresh();
  if (!binned) useView.setState({ workspace: 'booth', line });
}

/** Recordings that a crash cut short. */
export function Rescue(): JSX.Element {
  const pending = useRecorder((recorder) => recorder.pending);
  const unfinished = useCall('recordings.unfinished', {}).data?.filter(
    ({ id }) => !pending.some(({ recording }) => recording.id === id),
  );
  return (
    <>
      {unfinished?.map(({ id, line, text, duration }) => (
        <Notice
          key={id}
          tone="warning"
          actions={
            <>
              <Button look="primary" onClick={() => void attempt(rescue(id, line, false))}>
                Keep it as a take
              </Button>
              <Button onClick={() => void attempt(rescue(id, line, true))}>
                Move it to the bin
              </Button>
            </>
          }
        >
          <p className="clip">
            A recording was interrupted after {duration.toFixed(1)} s: “{text}”
          </p>
        </Notice>
      ))}
    </>
  );
}
