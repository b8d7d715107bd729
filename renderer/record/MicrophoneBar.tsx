import { Mic, MicOff } from 'lucide-react';
import { useLayoutEffect, type JSX } from 'react';
import { findDevice, useDevices } from '../capture/devices.ts';
import { microphone, useMicrophone } from '../capture/microphone.ts';
import { prefer, useStudio } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { DeviceSelect } from './DeviceSelect.tsx';
import { LevelMeter } from './LevelMeter.tsx';
import { useTaking } from './trigger.ts';

const STATES = { open: 'Mic on', opening: 'Opening…', closed: 'Mic off', failed: 'Mic off' };

export function MicrophoneBar(): JSX.Element {
  const { input } = useStudio().preferences;
  const inputs = useDevices((devices) => devices.inputs);
  const { state } = useMicrophone();
  const recording = useTaking();
  // Before the meter's effect opens the microphone.
  useLayoutEffect(() => microphone.choose(input), [input]);
  return (
    <>
      <span className="mic-state row small" data-state={state} role="status">
        {state === 'open' ? <Mic aria-hidden /> : <MicOff aria-hidden />}
        {STATES[state]}
      </span>
      <LevelMeter />
      <DeviceSelect
        className="mic-select"
        aria-label="Microphone"
        standard="Default microphone"
        disabled={recording}
        devices={inputs}
        wanted={input}
        onChoose={(input) => void prefer({ input })}
      />
    </>
  );
}

export function MicrophoneNotice(): JSX.Element | null {
  const { input } = useStudio().preferences;
  const inputs = useDevices((devices) => devices.inputs);
  const status = useMicrophone();
  const retry = <Button onClick={() => void microphone.reopen()}>Try again</Button>;
  if (status.state === 'failed') {
    return (
      <Notice tone="error" actions={retry}>
        {status.problem}
      </Notice>
    );
  }
  if (status.state !== 'open' || !input || findDevice(inputs, input)?.label === status.label) {
    return null;
  }
  return (
    <Notice tone="warning">
      {input.label} is not connected, so takes are recorded with {status.label} until it is.
    </Notice>
  );
}
