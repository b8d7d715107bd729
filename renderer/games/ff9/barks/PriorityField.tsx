import { useState, type JSX } from 'react';
import { wholeNumber } from '../../../../shared/games/ff9/barks/file/values.ts';
import { Field } from '../../../ui/Field.tsx';
import { show } from '../../../ui/toasts.ts';

interface Props {
  value: number;
  onSave: (priority: number) => void;
}

export function PriorityField({ value, onSave }: Props): JSX.Element {
  const [draft, setDraft] = useState<string | null>(null);
  const save = (): void => {
    const priority = draft === null ? value : wholeNumber(draft || '0');
    setDraft(null);
    if (priority === null) show({ tone: 'warning', message: 'A priority is a whole number.' });
    else if (priority !== value) onSave(priority);
  };
  return (
    <Field label="Priority" hint="The highest rule that fits plays, and cuts off a lower one.">
      {(id) => (
        <input
          id={id}
          type="number"
          value={draft ?? value}
          onChange={({ target }) => setDraft(target.value)}
          onBlur={save}
          onKeyDown={({ key }) => key === 'Enter' && save()}
        />
      )}
    </Field>
  );
}
