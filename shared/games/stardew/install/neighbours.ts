import { findPath, parentOf, type Disk } from '../../disk.ts';
import type { InstallSite } from '../../install.ts';
import { manifestIn, type ModManifest } from '../content-packs/mod-manifest.ts';
import { english } from '../languages.ts';
import { CONTENT_PATCHER, isSameId, VOX_BOX } from '../pack/manifest.ts';
import { isOlder } from '../pack/versions.ts';

type Mod = ModManifest & { folder: string };

/** It also ends a walk through links that form a loop. */
const MAX_DEPTH = 6;
const NAMES = new Map([
  [CONTENT_PATCHER, 'Content Patcher'],
  [VOX_BOX, 'Vox Box'],
]);

/** SMAPI looks through folders until it finds a manifest, and skips those that start with a dot. */
function modsUnder(disk: Disk, folder: string, depth = 0): Mod[] {
  return disk.list(folder).flatMap(({ name, kind }) => {
    if (kind !== 'folder' || name.startsWith('.') || depth > MAX_DEPTH) return [];
    const inner = `${folder}/${name}`;
    if (findPath(disk, inner, 'manifest.json') === null) return modsUnder(disk, inner, depth + 1);
    const manifest = manifestIn({ disk, folder: inner, language: english });
    return manifest ? { ...manifest, folder: inner } : [];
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
