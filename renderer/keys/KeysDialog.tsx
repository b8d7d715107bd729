import type { JSX } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { COMMANDS, type Command } from './commands.ts';
import { useKeyMap } from './use-keys.ts';
import './KeysDialog.css';

const GROUPS = Map.groupBy(Object.keys(COMMANDS) as Command[], (id) => COMMANDS[id].group);

const IN_THE_LIST = [
  ['Move through the lines', '↑ / ↓'],
  ['Select a run of lines', 'Shift+↑ / ↓'],
  ['Select all lines shown', 'Ctrl+A'],
  ['Go and record the line', 'Enter'],
];

export function KeysDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const keys = useKeyMap();
  const sections = [
    ...Array.from(GROUPS, ([group, ids]) => ({
      group,
      rows: ids.map((id) => [COMMANDS[id].name, keys[id]]),
    })),
    { group: 'In the script list', rows: IN_THE_LIST },
  ];
  return (
    <Dialog wide title="Keys" onClose={onClose}>
      <div className="key-groups">
        {sections.map(({ group, rows }) => (
          <section key={group}>
            <h3 className="eyebrow">{group}</h3>
            {rows.map(([name, key]) => (
              <div key={name} className="row">
                <span className="grow">{name}</span>
                <kbd>{key}</kbd>
              </div>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}
