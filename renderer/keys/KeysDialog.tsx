import { useState, type JSX, type KeyboardEvent } from 'react';
import { prefer, useStudio } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { COMMANDS, type Command } from './commands.ts';
import { ALL_COMMANDS, keyMapOf, withKey } from './key-map.ts';
import { keyName } from './key-name.ts';
import './KeysDialog.css';

const GROUPS = Map.groupBy(ALL_COMMANDS, (command) => COMMANDS[command].group);
const NOT_A_KEY = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'Tab'];

const IN_THE_LIST = [
  ['Move through the lines', '↑ / ↓'],
  ['Select a run of lines', 'Shift+↑ / ↓'],
  ['Select all lines shown', 'Ctrl+A'],
  ['Go and record the line', 'Enter'],
];

function KeyButton({ command }: { command: Command }): JSX.Element {
  const chosen = useStudio().preferences.keys;
  const [waiting, setWaiting] = useState(false);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!waiting || NOT_A_KEY.includes(event.key)) return;
    event.preventDefault();
    setWaiting(false);
    if (event.key !== 'Escape') void prefer({ keys: withKey(chosen, command, keyName(event)) });
  };
  return (
    <button
      type="button"
      className="row"
      aria-pressed={waiting}
      onClick={() => setWaiting(true)}
      onBlur={() => setWaiting(false)}
      onKeyDown={onKeyDown}
    >
      <span className="grow">{COMMANDS[command].name}</span>
      <kbd>{waiting ? 'Press a key…' : keyMapOf(chosen)[command] || 'None'}</kbd>
    </button>
  );
}

export function KeysDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const changed = Object.keys(useStudio().preferences.keys).length > 0;
  return (
    <Dialog
      title="Keys"
      onClose={onClose}
      actions={
        <>
          <span className="muted grow">
            To change one, choose it and press the new key or pedal.
          </span>
          <Button disabled={!changed} onClick={() => void prefer({ keys: {} })}>
            Reset all
          </Button>
        </>
      }
    >
      <div className="key-groups">
        {Array.from(GROUPS, ([group, commands]) => (
          <section key={group}>
            <h3 className="eyebrow">{group}</h3>
            {commands.map((command) => (
              <KeyButton key={command} command={command} />
            ))}
          </section>
        ))}
        <section>
          <h3 className="eyebrow">In the script list</h3>
          {IN_THE_LIST.map(([name, key]) => (
            <div key={name} className="row muted">
              <span className="grow">{name}</span>
              <kbd>{key}</kbd>
            </div>
          ))}
        </section>
      </div>
    </Dialog>
  );
}
