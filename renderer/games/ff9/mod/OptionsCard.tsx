import type { JSX } from 'react';
import {
  MOD_OPTIONS,
  optionsIn,
  optionsItem,
  type ModOptions,
} from '../../../../shared/games/ff9/mod/options.ts';
import type { ModForm } from '../../../../shared/games/mod-plan.ts';
import { useDraft } from '../../../studio/use-draft.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Field } from '../../../ui/Field.tsx';
import { setItems, useItems } from '../../use-items.ts';
import './OptionsCard.css';

interface ChoiceProps<Value> {
  label: string;
  hint?: string;
  value: Value;
  choices: [value: Value, words: string][];
  onChange: (value: Value) => void;
}

function Choice<Value>({ value, choices, onChange, ...field }: ChoiceProps<Value>): JSX.Element {
  return (
    <Field {...field}>
      {(id) => (
        <select
          id={id}
          value={String(value)}
          onChange={({ target }) => {
            const choice = choices[target.selectedIndex];
            if (choice) onChange(choice[0]);
          }}
        >
          {choices.map(([each, words]) => (
            <option key={words} value={String(each)}>
              {words}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

const PLAYER: [null, string] = [null, 'Leave it to the player'];
const SPEEDS = ['1 (slowest)', '2', '3', '4', '5', '6', '7 (fastest)'];

const FORM_HINTS = {
  testing: 'You can listen to them in any player. Switch to release before you share the mod.',
  release: 'The game plays these as they are, even from a folder that it cannot write to.',
};

export function OptionsCard(): JSX.Element | null {
  const stored = useItems(MOD_OPTIONS);
  const { value: options, commit } = useDraft(
    optionsIn(stored ?? new Map<string, ModOptions>()),
    (what, next) => setItems(what, [optionsItem(next)]),
  );
  if (!stored) return null;
  const change = (changes: Partial<ModOptions>): void =>
    commit("the change to the mod's options", { ...options, ...changes });
  return (
    <section className="card stack">
      <h2>In the game</h2>
      <Choice<ModForm>
        label="Voice files"
        hint={FORM_HINTS[options.form]}
        value={options.form}
        choices={[
          ['testing', 'For testing (.ogg)'],
          ['release', 'For release (.akb.bytes)'],
        ]}
        onChange={(form) => change({ form })}
      />
      <Choice
        label="When a voice ends"
        value={options.autoDismiss}
        choices={[PLAYER, [true, 'Close its window'], [false, 'Wait for a button']]}
        onChange={(autoDismiss) => change({ autoDismiss })}
      />
      <Choice
        label="When the player closes a window"
        value={options.stopOnDismiss}
        choices={[PLAYER, [true, 'Stop its voice'], [false, 'Let its voice finish']]}
        onChange={(stopOnDismiss) => change({ stopOnDismiss })}
      />
      <details>
        <summary>More settings</summary>
        <div className="stack more-settings">
          <Choice<number | null>
            label="Speed of the text"
            value={options.messageSpeed}
            choices={[PLAYER, ...SPEEDS.map((words, speed): [number, string] => [speed, words])]}
            onChange={(messageSpeed) => change({ messageSpeed })}
          />
          <Choice
            label="Log of the voices that the game asks for"
            hint="Play-testing needs it."
            value={options.log}
            choices={[PLAYER, [true, 'Always write it'], [false, 'Never write it']]}
            onChange={(log) => change({ log })}
          />
          <Checkbox
            checked={options.forceLanguage}
            onChange={(forceLanguage) => change({ forceLanguage })}
          >
            Switch the game to the language of the voices
          </Checkbox>
          <Checkbox checked={options.keepNames} onChange={(keepNames) => change({ keepNames })}>
            Do not let the player rename the party
          </Checkbox>
          {options.keepNames && (
            <p className="muted small">
              This also switches on whatever the player has set under [Hacks] in Memoria.ini.
            </p>
          )}
        </div>
      </details>
    </section>
  );
}
