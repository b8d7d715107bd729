import { itemsOf, type Item } from '../../items.ts';
import type { ModWarning } from '../../mod-plan.ts';
import { footprintType } from '../import-items.ts';
import { dependenciesOf, isSameId, type Dependency, type Manifest } from './manifest.ts';
import { semanticVersion } from './versions.ts';

const MOD_ID = /^[\w.-]+$/;
const ID_RULE = 'An ID has only the letters A to Z, digits, dots, hyphens and underscores.';
const UPDATE_KEY =
  /^(?:(?:Nexus|ModDrop|CurseForge|Chucklefish):\d+|GitHub:[\w.-]+\/[\w.-]+)(?: *@ *\w+)?$/i;

const warning = (message: string): ModWarning => ({ line: null, message });
const error = (message: string): ModWarning => ({ ...warning(message), severity: 'error' });

export const isUpdateKey = (key: string): boolean => UPDATE_KEY.test(key);

function* dependencyFaults(
  { id, name, minimumVersion, required }: Dependency,
  items: readonly Item[],
): Generator<ModWarning> {
  if (!MOD_ID.test(id)) yield error(`SMAPI cannot load a mod that depends on "${id}". ${ID_RULE}`);
  if (minimumVersion !== '' && semanticVersion(minimumVersion) === null) {
    yield error(
      `SMAPI cannot read "${minimumVersion}" as the oldest version of ${name}. Use one such as 1.2.0, or leave it empty.`,
    );
  }
  const footprint = itemsOf(items, footprintType).get(id);
  const changed = Object.keys({ ...footprint?.replaced, ...footprint?.edited });
  if (!required && changed.length > 0) {
    yield warning(
      `${name} is optional. Wherever it replaces a text of the game’s, players without it hear its recording over the original. Make it required unless it only adds lines.`,
    );
  }
}

/** What SMAPI would refuse, or pass over. */
export function* manifestFaults(
  { UniqueID, UpdateKeys, ContentPackFor, Dependencies }: Manifest,
  items: readonly Item[],
  folderName: string,
): Generator<ModWarning> {
  if (!MOD_ID.test(UniqueID)) {
    yield error(`SMAPI cannot load a mod with the ID "${UniqueID}". ${ID_RULE}`);
  }
  if ([ContentPackFor, ...Dependencies].some((other) => isSameId(other.UniqueID, UniqueID))) {
    yield error(
      `The pack has the ID of a mod that it depends on, ${UniqueID}, so SMAPI would load neither. Give the pack another ID.`,
    );
  }
  for (const dependency of dependenciesOf(items)) yield* dependencyFaults(dependency, items);
  for (const key of UpdateKeys.filter((each) => !isUpdateKey(each))) {
    yield warning(
      `SMAPI cannot look for updates with the key "${key}". Write it like Nexus:1234, CurseForge:1234, ModDrop:1234 or GitHub:owner/repository.`,
    );
  }
  if (folderName.startsWith('.')) {
    yield warning(`SMAPI skips a folder whose name starts with a dot. Rename ${folderName}.`);
  }
}
