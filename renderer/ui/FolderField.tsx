import type { JSX } from 'react';
import { Button } from './Button.tsx';
import { chooseFolder } from './choose-files.ts';
import { Field } from './Field.tsx';
import { attempt } from './toasts.ts';

interface Props {
  label: string;
  hint: string;
  value: string;
  onChange: (folder: string) => void;
  /** Turns the folder that the user browsed to into the field's value. */
  fromChosen?: (folder: string) => Promise<string>;
}

export function FolderField({ label, hint, value, onChange, fromChosen }: Props): JSX.Element {
  const browse = async (): Promise<void> => {
    const folder = await chooseFolder(label, value);
    if (folder !== undefined) onChange((await fromChosen?.(folder)) ?? folder);
  };
  return (
    <Field label={label} hint={hint}>
      {(id) => (
        <div className="row">
          <input
            id={id}
            className="grow"
            required
            pattern=".*\S.*"
            spellCheck={false}
            value={value}
            onChange={({ target }) => onChange(target.value)}
          />
          <Button onClick={() => void attempt(browse())}>Browse…</Button>
        </div>
      )}
    </Field>
  );
}
