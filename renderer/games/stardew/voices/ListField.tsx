import { useState, type JSX } from 'react';
import {
  NAMED_LISTS,
  nameOfList,
  readList,
  writeList,
} from '../../../../shared/games/stardew/voices/lists.ts';
import { LIMITS, type ListName } from '../../../../shared/games/stardew/voices/voice.ts';
import { messageOf } from '../../../../shared/refusal.ts';
import { Field } from '../../../ui/Field.tsx';
import { SavedField } from '../../../ui/SavedField.tsx';

export const LIST_NAMES = Object.keys(LIMITS) as ListName[];
export const AS_THE_VOICE = 'As the voice has it';
const OWN = 'Your own values';

const WORDS = {
  pitch: { label: 'Pitch', values: 'Pitches in cents, 100 to a semitone', empty: '0' },
  delay: { label: 'Pace', values: 'Delays in milliseconds', empty: 'Waits for the sound to end' },
  volume: { label: 'Volume', values: 'Volumes, where 1 is unchanged', empty: '1' },
};

interface Props {
  name: ListName;
  /** Null leaves the list to the voice. */
  list: number[] | null;
  onChange: (list: number[]) => void;
  /** Offers to leave the list to the voice. */
  onInherit?: () => void;
}

/** One of the three lists, by name and as exact values. */
export function ListField({ name, list, onChange, onInherit }: Props): JSX.Element {
  const { label, values, empty } = WORDS[name];
  const written = writeList(list ?? []);
  const [fault, setFault] = useState<string | null>(null);
  const chosen = list === null ? AS_THE_VOICE : (nameOfList(name, list) ?? OWN);
  const save = (typed: string): void => {
    try {
      onChange(readList(name, typed));
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  return (
    // The fault goes while the user types. Going on blur would move a button from under their click.
    <div className="voice-list" onInput={() => setFault(null)}>
      <Field label={label}>
        {(id) => (
          <select
            id={id}
            value={chosen}
            onChange={({ target }) => {
              const named = NAMED_LISTS[name][target.value];
              if (named) onChange(named);
              else onInherit?.();
            }}
          >
            {onInherit && <option>{AS_THE_VOICE}</option>}
            {Object.keys(NAMED_LISTS[name]).map((option) => (
              <option key={option}>{option}</option>
            ))}
            {chosen === OWN && <option>{OWN}</option>}
          </select>
        )}
      </Field>
      {list !== null && (
        <SavedField label={values} placeholder={empty} value={written} onSave={save} />
      )}
      {fault !== null && (
        <p role="alert" className="small">
          {fault}
        </p>
      )}
    </div>
  );
}
