import { useState, type JSX } from 'react';
import { fileNameFrom } from '../../shared/text/file-name.ts';
import { call } from '../api/client.ts';
import { refresh, useCall } from '../api/queries.ts';
import { dropPending, save, useRecorder } from '../capture/recorder.ts';
import type { Recording } from '../capture/recording.ts';
import { useProject } from '../studio/use-studio.ts';
import { useView } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { attempt } from '../ui/toasts.ts';

const DOWNLOAD_GRACE_MS = 60_000;

function download(recording: Recording): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(recording.toWav());
  link.download = `${fileNameFrom(recording.line, 'take')}.wav`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}

function Unsaved({ recording, failure }: { recording: Recording; failure: string }): JSX.Element {
  const [copied, setCopied] = useState(false);
  // Another project may well have a line of the same ID.
  const belongsHere = useProject().folder === recording.project;
  const saveCopy = (): void => {
    download(recording);
    setCopied(true);
  };
  return (
    <Notice
      tone="error"
      actions={
        <>
          {belongsHere && <Button onClick={() => void save(recording)}>Try again</Button>}
          <Button onClick={saveCopy}>Save a copy elsewhere</Button>
          {copied && <Button onClick={() => dropPending(recording)}>Dismiss</Button>}
        </>
      }
    >
      The take of {recording.line} is not saved yet, but this window still has it.{' '}
      {belongsHere ? failure : `To save it, open its project again: ${recording.project}`}
    </Notice>
  );
}

async function rescue(id: string, line: string, binned: boolean): Promise<void> {
  await call('recordings.finish', { id, binned });
  await refresh();
  if (!binned) useView.setState({ workspace: 'booth', line });
}

/** Takes that could not be saved, and recordings that a crash cut short. */
export function Rescue(): JSX.Element {
  const pending = useRecorder((recorder) => recorder.pending);
  const unfinished = useCall('recordings.unfinished', {}).data?.filter(
    ({ id }) => !pending.some(({ recording }) => recording.id === id),
  );
  return (
    <>
      {pending.map(
        ({ recording, failure }) =>
          failure !== null && (
            <Unsaved key={recording.id} recording={recording} failure={failure} />
          ),
      )}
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
