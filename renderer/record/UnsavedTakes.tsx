import { useState, type JSX } from 'react';
import { fileNameFrom } from '../../shared/text/file-name.ts';
import { CORE_GONE } from '../api/client.ts';
import { useCore } from '../api/events.ts';
import { monoOf } from '../capture/chunks.ts';
import { dropPending, save, useRecorder } from '../capture/recorder.ts';
import type { Recording } from '../capture/recording.ts';
import { useStudio } from '../studio/use-studio.ts';
import { wavFile } from '../takes/playback.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';

const DOWNLOAD_GRACE_MS = 60_000;

function download(recording: Recording): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(wavFile(monoOf(recording.chunks)));
  link.download = `${fileNameFrom(recording.line, 'take')}.wav`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}

function Unsaved({ recording, failure }: { recording: Recording; failure: string }): JSX.Element {
  const [copied, setCopied] = useState(false);
  // Another project may well have a line of the same ID.
  const belongsHere = useStudio().project?.folder === recording.project;
  const isBack = useCore(({ connected }) => connected) && failure === CORE_GONE;
  const advice = isBack ? 'Try again now.' : failure;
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
      {belongsHere ? advice : `To save it, open its project again: ${recording.project}`}
    </Notice>
  );
}

/** Takes that only this page has. They are shown with no project open too, as after a restart. */
export function UnsavedTakes(): JSX.Element[] {
  return useRecorder(({ pending }) => pending).flatMap(({ recording, failure }) =>
    failure === null ? [] : <Unsaved key={recording.id} recording={recording} failure={failure} />,
  );
}
