import type { JSX } from 'react';
import { EditorChoice } from '../editor/EditorChoice.tsx';
import { showBackups } from '../backups/open-project.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { SavedField } from '../ui/SavedField.tsx';
import { prefer, useStudio } from './use-studio.ts';

export function PreferencesDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const { preferences, project } = useStudio();
  return (
    <Dialog title="Settings" onClose={onClose} actions={<Button onClick={onClose}>Done</Button>}>
      <SavedField
        label="Your name"
        hint="Shown beside the takes you record."
        value={preferences.name}
        onSave={(name) => prefer({ name })}
      />
      <Field label="Theme">
        {(id) => (
          <select
            id={id}
            value={preferences.theme}
            onChange={({ target }) =>
              void prefer({ theme: target.value === 'light' ? 'light' : 'dark' })
            }
          >
            <option value="dark">Dark</option>
            <option value="light">Light</option>
          </select>
        )}
      </Field>
      <EditorChoice
        value={preferences.audioEditor}
        onChange={(audioEditor) => void prefer({ audioEditor })}
      />
      {project && (
        <div className="row">
          <Button
            onClick={() => {
              onClose();
              showBackups(project.folder);
            }}
          >
            This project's backups…
          </Button>
        </div>
      )}
    </Dialog>
  );
}
