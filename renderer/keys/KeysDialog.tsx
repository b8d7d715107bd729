import { useState, type JSX, type KeyboardEvent } from 'react';
import { prefer, useStudio } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { COMMANDS, type Command } from './commands.ts';
import { ALL_COMMANDS, keyMapOf, placeOf, withKey } from './key-map.ts';
import { keyName } from './key-name.ts';
import { screenKeys } from './screen-keys.ts';
import './KeysDialog.css';

const NOT_A_KEY = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'Tab'];

/** An actor's copy has no workspace for these, nor for any command of a review. */
const DIRECTING: Command[] = ['review', 'game', 'export', 'approve'];

function isForActors(command: Command): boolean {
  return !DIRECTING.includes(command) && !['review', 'retake'].includes(placeOf(command) ?? '');
}

function KeyButton({ command, name }: { command: Command; name: string }): JSX.Element {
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
      <span className="grow">{name}</span>
      <kbd>{waiting ? 'Press a key…' : keyMapOf(chosen)[command] || 'None'}</kbd>
    </button>
  );
}

export function KeysDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const { preferences, project } = useStudio();
  const changed = Object.keys(preferences.keys).length > 0;
  const isActor = project !== null && project.actor !== null;
  const groups = Map.groupBy(
    isActor ? ALL_COMMANDS.filter(isForActors) : ALL_COMMANDS,
    (command) => COMMANDS[command].group,
  );
  const nameOf = (command: Command): string =>
    isActor && command === 'cast' ? 'Send workspace' : COMMANDS[command].name;
  return (
    <Dialog
      title="Keys"
      onClose={onClose}
      actions={
        <>
          <span className="muted grow">
            To change one, choose it and press the new key or pedal. The lists at the end follow the
            others, or are fixed.
          </span>
          <Button disabled={!changed} onClick={() => void prefer({ keys: {} })}>
            Reset all
          </Button>
        </>
      }
    >
      <div className="key-groups">
        {Array.from(groups, ([group, commands]) => (
          <section key={group}>
            <h3 className="eyebrow">{group}</h3>
            {commands.map((command) => (
              <KeyButton key={command} command={command} name={nameOf(command)} />
            ))}
          </section>
        ))}
        {Object.entries(screenKeys(keyMapOf(preferences.keys))).map(([screen, rows]) => (
          <section key={screen} className="screen-keys">
            <h3 className="eyebrow">{screen}</h3>
            {rows.map(([name, keys]) => (
              <div key={name} className="row muted">
                <span className="grow">{name}</span>
                {keys.map((key) => key && <kbd key={key}>{key}</kbd>)}
              </div>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}
