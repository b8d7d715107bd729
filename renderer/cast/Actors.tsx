import { Plus } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { Actor } from '../../shared/api/cast.ts';
import { useCall } from '../api/queries.ts';
import { decide } from '../studio/decisions.ts';
import { Button } from '../ui/Button.tsx';
import { SavedField } from '../ui/SavedField.tsx';
import { WorkloadTable } from './WorkloadTable.tsx';

function ActorPanel({ actor: { name, credit, characters } }: { actor: Actor }): JSX.Element {
  return (
    <aside className="side-panel" aria-label="Selected actor">
      <h2 className="anywhere">{name}</h2>
      <SavedField
        label="Name in the credits"
        placeholder={name}
        value={credit}
        onSave={(typed) =>
          decide('the credit', 'cast.describeActor', { name, ruling: { credit: typed || null } })
        }
      />
      <p className="muted">
        {characters.length > 0
          ? `Plays ${characters.join(', ')}.`
          : 'Has no part yet. Give them one under Characters.'}
      </p>
      <Button
        onClick={() =>
          void decide(
            `removing ${name}`,
            'cast.removeActor',
            { name },
            `${name} has no part now. Their takes are kept.`,
          )
        }
      >
        Remove from the cast
      </Button>
    </aside>
  );
}

export function Actors(): JSX.Element | null {
  const { data: cast } = useCall('cast.overview', {});
  const [typed, setTyped] = useState('');
  const [chosen, setChosen] = useState<string>();
  if (!cast) return null;
  const selected = cast.actors.find(({ name }) => name === chosen) ?? cast.actors[0];
  const add = (): void => {
    const name =
      cast.actors.find((actor) => actor.name.toLowerCase() === typed.trim().toLowerCase())?.name ??
      typed.trim();
    setChosen(name);
    setTyped('');
    void decide(`adding ${name}`, 'cast.describeActor', { name, ruling: { listed: true } });
  };
  return (
    <>
      <form
        className="toolbar"
        onSubmit={(event) => {
          event.preventDefault();
          add();
        }}
      >
        <h1 className="unseen">Actors</h1>
        <input
          aria-label="New actor"
          placeholder="An actor's name"
          maxLength={200}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Button type="submit" icon={Plus} disabled={typed.trim() === ''}>
          Add
        </Button>
      </form>
      {selected ? (
        <div className="cast-split">
          <WorkloadTable
            heads={['Actor', 'Plays']}
            wordUnit={cast.wordUnit}
            rows={cast.actors}
            selected={selected}
            onSelect={setChosen}
            castingOf={({ characters }) => characters.join(', ')}
          />
          <ActorPanel key={selected.name} actor={selected} />
        </div>
      ) : (
        <p className="empty muted">
          No actors yet. Add one above, or type a name under Characters.
        </p>
      )}
    </>
  );
}
