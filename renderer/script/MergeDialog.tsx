import { useState, type JSX } from 'react';
import { useCall } from '../api/queries.ts';
import { decide } from '../studio/decisions.ts';
import { narrow, useView } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { SPEAKER_LIST_ID } from './LinePanel.tsx';

export function MergeDialog({ name, onClose }: { name: string; onClose: () => void }): JSX.Element {
  const [typed, setTyped] = useState('');
  const into = typed.trim();
  const others = useCall('characters.merged', {}).data?.filter((other) => other.into === name);
  const merge = (): void => {
    if (into === '' || into === name) return;
    onClose();
    if (useView.getState().filter.speaker === name) narrow({ speaker: into });
    void decide(`merging ${name}`, 'characters.merge', { name, into }, `${name} is now ${into}.`);
  };
  return (
    <Dialog
      title={`Merge or rename ${name}`}
      onClose={onClose}
      onSubmit={merge}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button look="primary" type="submit" disabled={into === '' || into === name}>
            Merge
          </Button>
        </>
      }
    >
      <Field
        label={`${name} is the same character as`}
        hint="Choose a speaker, or type a new name. It holds for every line, in later imports too."
      >
        {(id) => (
          <input
            id={id}
            data-autofocus
            list={SPEAKER_LIST_ID}
            maxLength={200}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        )}
      </Field>
      {others?.map((other) => (
        <div key={other.name} className="row">
          <span className="grow">Also called {other.name}</span>
          <Button
            onClick={() =>
              void decide('parting the names', 'characters.merge', { name: other.name, into: null })
            }
          >
            Part them
          </Button>
        </div>
      ))}
    </Dialog>
  );
}
