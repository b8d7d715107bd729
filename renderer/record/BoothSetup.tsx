import type { JSX } from 'react';
import { useDevices } from '../capture/devices.ts';
import { useKeyMap } from '../keys/use-keys.ts';
import { prefer, useStudio } from '../studio/use-studio.ts';
import { openDialog } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { DeviceSelect } from './DeviceSelect.tsx';

export function BoothSetup({ onClose }: { onClose: () => void }): JSX.Element {
  const { output, holdToTalk, countIn, autoAdvance } = useStudio().preferences;
  const outputs = useDevices((devices) => devices.outputs);
  const keys = useKeyMap();
  return (
    <Dialog
      title="Booth set-up"
      onClose={onClose}
      actions={
        <>
          <Button onClick={() => openDialog('keys')}>Change keys or set up a pedal</Button>
          <span className="grow" />
          <Button onClick={onClose}>Done</Button>
        </>
      }
    >
      <Field label="Listen through" hint="Headphones keep cues out of your takes.">
        {(id) => (
          <DeviceSelect
            id={id}
            standard="Default output"
            devices={outputs}
            wanted={output}
            onChoose={(output) => void prefer({ output })}
          />
        )}
      </Field>
      <Checkbox checked={holdToTalk} onChange={(holdToTalk) => void prefer({ holdToTalk })}>
        Hold to talk: record only while <kbd>{keys.record}</kbd> is down
      </Checkbox>
      <Checkbox checked={countIn} onChange={(countIn) => void prefer({ countIn })}>
        Count in with three beats
      </Checkbox>
      <Checkbox checked={autoAdvance} onChange={(autoAdvance) => void prefer({ autoAdvance })}>
        After a good take, go to my character's next unrecorded line
      </Checkbox>
    </Dialog>
  );
}
