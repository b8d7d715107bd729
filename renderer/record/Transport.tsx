import { Circle, Square } from 'lucide-react';
import { useEffect, type JSX } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import { useMicrophone } from '../capture/microphone.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { useStudio } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { step, toNextUnrecorded } from './queue.ts';
import { Stepper } from './Stepper.tsx';
import { press, release, stop, useTaking } from './trigger.ts';

function RecordButton({ line }: { line: LineDetail }): JSX.Element {
  const keys = useKeyMap();
  const { holdToTalk } = useStudio().preferences;
  const running = useTaking();
  const ready = useMicrophone(({ state }) => state === 'open') && line.unvoiceable === null;
  const onPress = (): void => {
    if (ready || running) press(line.id);
  };
  useKeys({ record: onPress }, { record: release });
  // Leaving a line ends its take.
  useEffect(() => stop, [line.id]);
  return (
    <Button
      className="record-button"
      icon={running ? Square : Circle}
      shortcut={keys.record}
      disabled={!ready && !running}
      onPointerDown={({ button, currentTarget, pointerId }) => {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        onPress();
      }}
      onLostPointerCapture={release}
      // A click with no pointer comes from the keyboard or a screen reader, and always toggles.
      onClick={({ detail }) => detail === 0 && onPress()}
    >
      {holdToTalk ? (running ? 'Let go to stop' : 'Hold to record') : running ? 'Stop' : 'Record'}
    </Button>
  );
}

export function Transport({ line }: { line: LineDetail }): JSX.Element {
  const keys = useKeyMap();
  useKeys({
    nextLine: () => step('next'),
    previousLine: () => step('previous'),
    nextUnrecorded: () => toNextUnrecorded(),
  });
  return (
    <Stepper
      onStep={(by) => step(by > 0 ? 'next' : 'previous')}
      onward={
        <Button look="quiet" shortcut={keys.nextUnrecorded} onClick={() => toNextUnrecorded()}>
          Next to record
        </Button>
      }
    >
      <RecordButton line={line} />
    </Stepper>
  );
}
