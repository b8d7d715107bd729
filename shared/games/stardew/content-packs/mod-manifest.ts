import { findPath } from '../../disk.ts';
import { unlessRefused } from '../../unless-refused.ts';
import { parseJsonFile, readJsonText, type Json } from '../content/lenient-json.ts';
import type { PackPlace } from './content-pack.ts';
import { PackObject, textOf } from './pack-object.ts';

export interface Need {
  id: string;
  minimumVersion: string;
  required: boolean;
}

/** What any mod's `manifest.json` says. A text that it lacks is empty. */
export interface ModManifest {
  id: string;
  name: string;
  version: string;
  /** The mod that it is a content pack for. */
  host: Need | null;
  /** The host among them. */
  needs: Need[];
}

export function manifestFrom(manifest: PackObject): ModManifest {
  const text = (from: PackObject, name: string): string => textOf(from.get(name))?.trim() ?? '';
  const needOf = (fields: Json): Need | null => {
    if (!(fields instanceof Map)) return null;
    const need = manifest.child(fields, 'Dependencies');
    const [id, minimumVersion] = [text(need, 'UniqueID'), text(need, 'MinimumVersion')];
    const required = !/^false$/i.test(text(need, 'IsRequired'));
    return id === '' ? null : { id, minimumVersion, required };
  };
  const host = needOf(manifest.get('ContentPackFor'));
  const listed = manifest.get('Dependencies');
  return {
    id: text(manifest, 'UniqueID'),
    name: text(manifest, 'Name'),
    version: text(manifest, 'Version'),
    host,
    needs: [host, ...(Array.isArray(listed) ? listed.map(needOf) : [])].flatMap(
      (need) => need ?? [],
    ),
  };
}

/** Null if the folder has none that SMAPI could read. */
export function manifestIn({ disk, folder, language }: PackPlace): ModManifest | null {
  const file = findPath(disk, folder, 'manifest.json');
  if (file === null) return null;
  const root = unlessRefused(() => parseJsonFile(readJsonText(disk, file, language)).root);
  return root instanceof Map ? manifestFrom(new PackObject(root, file, null)) : null;
}
