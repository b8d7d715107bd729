import { useState, type JSX } from 'react';
import { call } from '../api/client.ts';
import { prefer, useStudio } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { FolderField } from '../ui/FolderField.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useTask } from '../ui/use-task.ts';

export function NewProjectDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const { games, preferences, projectsFolder } = useStudio();
  const [game, setGame] = useState(games[0]);
  const [language, setLanguage] = useState<string>();
  const [name, setName] = useState('');
  const [author, setAuthor] = useState(preferences.name);
  const [parent, setParent] = useState(projectsFolder);
  const create = useTask(async () => {
    if (author.trim() !== preferences.name) await prefer({ name: author.trim() });
    await call('project.create', { parent, game: game?.id ?? '', language, name, author });
    onClose();
  });

  return (
    <Dialog
      title="New project"
      onClose={onClose}
      onSubmit={create.run}
      actions={
        <>
          <span className="muted grow">Next: how to get the game’s script.</span>
          <Button onClick={onClose}>Cancel</Button>
          <Button look="primary" type="submit" disabled={create.busy}>
            Create project
          </Button>
        </>
      }
    >
      <Field label="Game">
        {(id) => (
          <select
            id={id}
            data-autofocus
            value={game?.id}
            onChange={({ target }) => {
              setGame(games[target.selectedIndex]);
              setLanguage(undefined);
            }}
          >
            {games.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        )}
      </Field>
      <Field
        label="Language"
        hint="The language that the game is played in. It cannot be changed later."
      >
        {(id) => (
          <select
            id={id}
            value={language ?? game?.languages[0]?.code}
            onChange={({ target }) => setLanguage(target.value)}
          >
            {game?.languages.map(({ code, name }) => (
              <option key={code} value={code}>
                {name}
              </option>
            ))}
          </select>
        )}
      </Field>
      <Field label="Mod name">
        {(id) => (
          <input
            id={id}
            required
            pattern=".*\S.*"
            maxLength={200}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        )}
      </Field>
      <Field label="Your name">
        {(id) => (
          <input
            id={id}
            maxLength={200}
            value={author}
            onChange={({ target }) => setAuthor(target.value)}
          />
        )}
      </Field>
      <FolderField
        label="Save in"
        hint="The project gets a folder of its own here, which holds every take."
        value={parent}
        onChange={setParent}
      />
      {create.failure && <Notice tone="error">{create.failure}</Notice>}
    </Dialog>
  );
}
