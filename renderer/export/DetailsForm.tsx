import type { JSX } from 'react';
import type { ModDetails } from '../../shared/games/mod-plan.ts';
import { decide } from '../studio/decisions.ts';
import { useProject } from '../studio/use-studio.ts';
import { SavedField } from '../ui/SavedField.tsx';

function save(changes: Partial<ModDetails>): Promise<unknown> {
  return decide("the change to the mod's details", 'project.decide', changes);
}

export function DetailsForm(): JSX.Element {
  const { name, author, version, description } = useProject().details;
  return (
    <section className="card stack">
      <h2>Mod details</h2>
      <SavedField label="Name" value={name} onSave={(typed) => save({ name: typed || name })} />
      <div className="pair">
        <SavedField label="Author" value={author} onSave={(author) => save({ author })} />
        <SavedField label="Version" value={version} onSave={(version) => save({ version })} />
      </div>
      <SavedField
        label="Description"
        rows={3}
        value={description}
        onSave={(description) => save({ description })}
      />
    </section>
  );
}
