import { Plus, X } from 'lucide-react';
import { useState, type JSX } from 'react';
import { item, type Item } from '../../../../shared/games/items.ts';
import {
  dependencyType,
  type DependencyTerms,
} from '../../../../shared/games/stardew/pack/manifest-items.ts';
import {
  dependenciesOf,
  isSameId,
  type Dependency,
} from '../../../../shared/games/stardew/pack/manifest.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { SavedField } from '../../../ui/SavedField.tsx';
import { useItemDraft } from '../../use-item-draft.ts';
import { setItems } from '../../use-items.ts';

const WHAT = "the change to the mod's dependencies";

function DependencyRow({ id, name, reason, ...saved }: Dependency): JSX.Element {
  const [terms, change] = useItemDraft<DependencyTerms>(dependencyType, id, saved);
  return (
    <li aria-label={name}>
      <div>
        <p className="clip" title={id}>
          {name}
        </p>
        {reason === 'voices' ? (
          <p className="muted small">Plays the voices</p>
        ) : (
          <Checkbox checked={terms.required} onChange={(required) => change(WHAT, { required })}>
            Required
          </Checkbox>
        )}
      </div>
      <SavedField
        label="Oldest version"
        labelUnseen
        placeholder="Any"
        value={terms.minimumVersion}
        onSave={(minimumVersion) => change(WHAT, { minimumVersion })}
      />
      {reason === 'added' && (
        <Button
          look="quiet"
          icon={X}
          label={`Remove ${name}`}
          onClick={() => void setItems(WHAT, [item(dependencyType, id, null)])}
        />
      )}
    </li>
  );
}

export function Dependencies({ items }: { items: Item[] }): JSX.Element {
  const [typed, setTyped] = useState('');
  const dependencies = dependenciesOf(items);
  const id = typed.trim();
  return (
    <>
      <h3>Mods that players need, besides Content Patcher</h3>
      <ul className="plain dependencies">
        <li className="muted small" aria-hidden>
          <span>Mod</span>
          <span>Oldest version</span>
        </li>
        {dependencies.map((dependency) => (
          <DependencyRow key={dependency.id} {...dependency} />
        ))}
      </ul>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          void setItems(WHAT, [item(dependencyType, id, { minimumVersion: '', required: true })]);
          setTyped('');
        }}
      >
        <input
          className="grow"
          aria-label="Another mod’s unique ID"
          placeholder="Another mod’s unique ID"
          maxLength={200}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Button
          type="submit"
          icon={Plus}
          disabled={id === '' || dependencies.some((other) => isSameId(other.id, id))}
        >
          Add
        </Button>
      </form>
    </>
  );
}
