import { useEffect, useState, type JSX } from 'react';
import { item } from '../../../../shared/games/items.ts';
import { packIdType, THE_PACK } from '../../../../shared/games/stardew/pack/manifest-items.ts';
import { suggestedId } from '../../../../shared/games/stardew/pack/manifest.ts';
import { call } from '../../../api/client.ts';
import { useProject } from '../../../studio/use-studio.ts';
import { SavedField } from '../../../ui/SavedField.tsx';
import { attempt } from '../../../ui/toasts.ts';
import { setItems, useItems } from '../../use-items.ts';

export function PackId(): JSX.Element {
  const suggested = suggestedId(useProject().details);
  const stored = useItems(packIdType);
  // As it was on arrival, however soon the mod is then renamed.
  const [first] = useState(suggested);
  const id = stored?.get(THE_PACK)?.id ?? first;
  const isLoose = stored?.has(THE_PACK) === false;

  // Only this workspace can rename the mod, so fixing the ID here keeps that of any earlier export.
  useEffect(() => {
    if (isLoose) void attempt(call('items.set', { items: [item(packIdType, THE_PACK, { id })] }));
  }, [isLoose, id]);

  return (
    <SavedField
      label="Unique ID"
      hint={
        id === suggested
          ? 'It stays the same if you rename the mod. Never change it once you have published.'
          : `Never change it once you have published. Until then, clear it to use ${suggested}.`
      }
      value={id}
      onSave={(typed) =>
        setItems("the change to the mod's ID", [
          item(packIdType, THE_PACK, { id: typed || suggested }),
        ])
      }
    />
  );
}
