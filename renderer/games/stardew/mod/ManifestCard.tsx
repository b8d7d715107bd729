import { useRef, type JSX } from 'react';
import { item } from '../../../../shared/games/items.ts';
import { sourcePackType } from '../../../../shared/games/stardew/import-items.ts';
import {
  dependencyType,
  THE_PACK,
  updateKeysType,
} from '../../../../shared/games/stardew/pack/manifest-items.ts';
import { updateKeysOf } from '../../../../shared/games/stardew/pack/manifest.ts';
import { useCall } from '../../../api/queries.ts';
import { SavedField } from '../../../ui/SavedField.tsx';
import { setItems } from '../../use-items.ts';
import { Dependencies } from './Dependencies.tsx';
import { OnlineCheck } from './OnlineCheck.tsx';
import { PackId } from './PackId.tsx';
import './ManifestCard.css';

function keysIn(typed: string): string[] {
  const keys = typed.split(/[,;]/).map((key) => key.trim().replace(/^(\w+)\s*:\s*/, '$1:'));
  return [...new Set(keys)].filter((key) => key !== '');
}

export function ManifestCard(): JSX.Element {
  const items = [
    useCall('items.list', { type: updateKeysType.name }),
    useCall('items.list', { type: sourcePackType.name }),
    useCall('items.list', { type: dependencyType.name }),
  ].flatMap(({ data }) => data ?? []);
  const savingKeys = useRef<Promise<unknown>>(Promise.resolve());
  return (
    <section className="card stack manifest" aria-label="Manifest">
      <h2>Manifest</h2>
      <PackId />
      <SavedField
        label="Update keys"
        hint="Once the mod has a page, SMAPI tells players of new versions there."
        placeholder="Nexus:1234, GitHub:owner/repository"
        value={updateKeysOf(items).join(', ')}
        onSave={(typed) =>
          (savingKeys.current = setItems("the change to the mod's update keys", [
            item(updateKeysType, THE_PACK, { keys: keysIn(typed) }),
          ]))
        }
      />
      <Dependencies items={items} />
      <OnlineCheck saved={() => savingKeys.current} />
    </section>
  );
}
