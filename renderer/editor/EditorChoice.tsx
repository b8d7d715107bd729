import type { JSX } from 'react';
import type { AudioEditor } from '../../shared/api/studio.ts';
import { useCall } from '../api/queries.ts';
import { chooseFiles } from '../ui/choose-files.ts';
import { Field } from '../ui/Field.tsx';
import { attempt } from '../ui/toasts.ts';

export const FOLDER_ONLY: AudioEditor = { name: 'Just show me the folder', program: null };

interface Props {
  value: AudioEditor | null;
  onChange: (editor: AudioEditor) => void;
}

/** The editors found on this machine, any other program, or none. */
export function EditorChoice({ value, onChange }: Props): JSX.Element {
  const found = [...(useCall('editor.installed', {}).data ?? []), FOLDER_ONLY];
  const isFound = found.some(({ program }) => program === value?.program);
  const editors = value && !isFound ? [value, ...found] : found;
  const browse = async (): Promise<void> => {
    const [program] = await chooseFiles({ title: 'Choose your audio editor', kind: 'files' });
    if (program) onChange({ name: program.replace(/^.*[\\/]|\.(exe|app)$/gi, ''), program });
  };
  return (
    <Field label="Audio editor">
      {(id) => (
        <select
          id={id}
          value={editors.findIndex(({ program }) => program === value?.program)}
          onChange={({ target }) => {
            const editor = editors[Number(target.value)];
            if (editor) onChange(editor);
            else void attempt(browse());
          }}
        >
          {!value && (
            <option value={-1} disabled>
              Ask me the first time
            </option>
          )}
          {editors.map(({ name, program }, index) => (
            <option key={program} value={index}>
              {name}
            </option>
          ))}
          <option value={editors.length}>Another program…</option>
        </select>
      )}
    </Field>
  );
}
