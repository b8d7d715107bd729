import { Refusal } from '../../../refusal.ts';
import { decodeText } from '../../../text/decode.ts';
import { findPath, parentOf, type Disk } from '../../disk.ts';
import type { InstallSite } from '../../install.ts';
import { PackObject } from '../content-packs/pack-object.ts';
import { parseLenientJson } from '../content/lenient-json.ts';
import { english } from '../languages.ts';
import { CONTENT_PATCHER, isSameId, VOX_BOX } from '../pack/manifest.ts';
import { isOlder } from '../pack/versions.ts';

interface Mod {
  folder: string;
  id: string;
  name: string;
  version: string;
  needs: { id: string; minimumVersion: string; required: boolean }[];
}

/** It also ends a walk through links that form a loop. */
const MAX_DEPTH = 6;
const NAMES = new Map([
  [CONTENT_PATCHER, 'Content Patcher'],
  [VOX_BOX, 'Vox Box'],
]);

/** Null if SMAPI could not read the manifest either. */
function modAt(disk: Disk, file: string): Mod | null {
  try {
    const fields = parseLenientJson(decodeText(disk.read(file), english.legacyEncoding).text);
    if (!(fields instanceof Map)) return null;
    const manifest = new PackObject(fields, file, null);
    const needs = [manifest.get('ContentPackFor'), ...manifest.list('Dependencies')]
      .filter((need) => need instanceof Map)
      .map((need) => manifest.child(need, 'Dependencies'));
    const text = (from: PackObject, name: string): string => from.text(name)?.trim() ?? '';
    return {
      folder: parentOf(file),
      id: text(manifest, 'UniqueID'),
      name: text(manifest, 'Name'),
      version: text(manifest, 'Version'),
      needs: needs.map((need) => ({
        id: text(need, 'UniqueID'),
        minimumVersion: text(need, 'MinimumVersion'),
        required: !/^false$/i.test(text(need, 'IsRequired')),
      })),
    };
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

/** SMAPI looks through folders until it finds a manifest, and skips those that start with a dot. */
function modsUnder(disk: Disk, folder: string, depth = 0): Mod[] {
  return disk.list(folder).flatMap(({ name, kind }) => {
    if (kind !== 'folder' || name.startsWith('.') || depth > MAX_DEPTH) return [];
    const manifest = findPath(disk, `${folder}/${name}`, 'manifest.json');
    if (manifest === null) return modsUnder(disk, `${folder}/${name}`, depth + 1);
    return modAt(disk, manifest) ?? [];
  });
}

/** What the other mods in the game mean for the installed pack. */
export function neighbourWarnings({ disk, modFolder }: InstallSite): string[] {
  const mods = modsUnder(disk, parentOf(modFolder));
  const pack = mods.find(({ folder }) => folder === modFolder);
  if (!pack) return [];
  const lacking = pack.needs.flatMap(({ id, minimumVersion, required }) => {
    const found = mods.find((mod) => isSameId(mod.id, id));
    const name = NAMES.get(id) ?? found?.name ?? id;
    if (!found) return required ? `SMAPI will skip the pack until ${name} is in Mods.` : [];
    return isOlder(found.version, minimumVersion)
      ? `SMAPI will skip the pack until you update ${name} from ${found.version} to ${minimumVersion} or later.`
      : [];
  });
  const clashes = mods.flatMap(({ folder, id, name, needs }) => {
    if (folder === modFolder || pack.needs.some((need) => isSameId(need.id, id))) return [];
    if (isSameId(id, pack.id)) {
      return `${folder} has the same ID as this pack, so SMAPI will load neither. It is probably a copy from before a rename: move it out of Mods.`;
    }
    return needs.some((need) => isSameId(need.id, VOX_BOX))
      ? `“${name}” also uses Vox Box. Where both voice the same speech, only one is heard.`
      : [];
  });
  return [...lacking, ...clashes];
}
