import { useState, type ChangeEvent, type JSX, type KeyboardEvent } from 'react';
import { Field } from './Field.tsx';

interface Props {
  label: string;
  /** For a field in a list whose heading already names it. */
  labelUnseen?: boolean;
  hint?: string;
  value: string;
  placeholder?: string;
  /** Makes it a box of several lines. */
  rows?: number;
  /** The ID of a datalist of suggestions. */
  list?: string;
  /** What was typed stays on show until a promise that this returns has resolved. */
  onSave: (value: string) => unknown;
}

/** Text that is saved when the user leaves it or presses Enter. Escape drops what was typed. */
export function SavedField({
  label,
  labelUnseen,
  hint,
  value,
  rows,
  list,
  placeholder,
  onSave,
}: Props): JSX.Element {
  const [draft, setDraft] = useState<string | null>(null);
  const control = {
    value: draft ?? value,
    placeholder,
    maxLength: rows ? 10_000 : 200,
    onChange: (event: ChangeEvent<{ value: string }>) => setDraft(event.target.value),
    onBlur(): void {
      if (draft === null || draft.trim() === value) setDraft(null);
      else {
        const saved = Promise.resolve(onSave(draft.trim()));
        void saved.then(() => setDraft((now) => (now === draft ? null : now)));
      }
    },
    onKeyDown(event: KeyboardEvent<HTMLElement>): void {
      if (event.key === 'Escape') setDraft(null);
      if (event.key !== 'Enter' || rows || event.nativeEvent.isComposing) return;
      event.preventDefault();
      event.currentTarget.blur();
    },
  };
  return (
    <Field label={label} labelUnseen={labelUnseen} hint={hint}>
      {(id) =>
        rows ? (
          <textarea id={id} rows={rows} {...control} />
        ) : (
          <input id={id} list={list} {...control} />
        )
      }
    </Field>
  );
}
