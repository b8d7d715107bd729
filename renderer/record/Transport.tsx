import { Circle, Square } from 'lucide-react';
import { useEffect, type JSX } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import { useMicrophone } from '../capture/microphone.ts';
import { startTake, stopTake, useRecorder } from '../capture/recorder.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { silence } from '../takes/playback.ts';
import { Button } from '../ui/Button.tsx';
import { step, toNextUnrecorded } from './queue.ts';

export function Transport({ line }: { line: LineDetail }): JSX.Element {
  const keys = useKeyMap();
  const recording = useRecorder((recorder) => recorder.current !== null);
  const canRecord = useMicrophone(({ state }) => state === 'open') && line.unvoiceable === null;
  const toggle = (): void => {
    silence();
    if (recording) stopTake();
    else if (canRecord) startTake(line.id);
  };
  // Leaving a line ends its take.
  useEffect(() => stopTake, [line.id]);
  useKeys({
    record: toggle,
    nextLine: () => step('next'),
    previousLine: () => step('previous'),
    nextUnrecorded: toNextUnrecorded,
  });
  return (
    <div className="transport">
      <div className="row">
        <Button
          look="quiet"

          shortcut={keys.previousLine}
          onClick={() => step('previous')}
        >
          Previous
        </Button>
      </div>
      <Button
        className="record-button"
        icon={recording ? Square : Circle}
        shortcut={keys.record}
        disabled={!canRecord && !recording}
        onClick={toggle}
      >
        {recording ? 'Stop' : 'Record'}
      </Button>
      <div className="row">
        <Button
          look="quiet"

          shortcut={keys.nextUnrecorded}
          onClick={toNextUnrecorded}
        >
          Next to record
        </Button>
        <Button
          look="quiet"

          shortcut={keys.nextLine}
          onClick={() => step('next')}
        >
          Next
        </Button>
      </div>
    </div>
  );
}
