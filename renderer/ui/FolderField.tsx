import { useRef, type JSX } from 'react';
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
  const edits = useRef(0);
  const browse = async (): Promise<void> => {
    const before = edits.current;
    const chosen = await chooseFolder(label, value);
    if (chosen === undefined) return;
    const folder = (await fromChosen?.(chosen)) ?? chosen;
    // What was typed while the answer was on its way is the later wish.
    if (edits.current === before) onChange(folder);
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
            onChange={({ target }) => {
              edits.current += 1;
              onChange(target.value);
            }}
          />
          <Button onClick={() => void attempt(browse())}>Browse…</Button>
        </div>
      )}
    </Field>
  );
}
