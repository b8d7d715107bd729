import { Refusal } from '../../../refusal.ts';
import { baseName, findPath, parentOf, type Disk } from '../../disk.ts';
import type { Language } from '../../game.ts';
import { assetFolders, assetPath, type Asset, type AssetKind } from './asset.ts';
import { describeFile, findAssetFile } from './content-file.ts';
import { readTableFile, type StringTable } from './string-table.ts';

/** Everything that a script can refer to, whether the user chose it or it only lies nearby. */
export interface Library {
  /** By asset name, in any letter case and with either slash. */
  table(asset: string): StringTable | null;
  /** By translation key, such as `Strings\Events:Wedding`. */
  text(key: string): string | null;
  namesOf(kind: AssetKind): string[];
}

const normal = (asset: string): string => asset.replace(/[\\/]+/g, '/').toLowerCase();

/** A neighbour that cannot be read counts as missing, which is reported where it is needed. */
function unlessRefused<Value>(read: () => Value): Value | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

export function openLibrary(disk: Disk, language: Language, chosen: readonly Asset[]): Library {
  const tables = new Map<string, StringTable | null>(
    chosen.map((asset) => [normal(assetPath(asset)), asset.table]),
  );
  const roots = [...new Set(chosen.flatMap(({ root }) => root ?? []))];
  const looseFolders = [
    ...new Set(chosen.flatMap(({ root, file }) => (root ? [] : parentOf(file)))),
  ];

  function load(folders: string[], asset: string): StringTable | null {
    for (const folder of folders) {
      const file = unlessRefused(() => findAssetFile(disk, folder, asset, language));
      if (file) return readTableFile(disk, file, language).table;
    }
    return null;
  }

  function table(asset: string): StringTable | null {
    const name = normal(asset);
    if (!tables.has(name))
      tables.set(name, load(roots, name) ?? load(looseFolders, baseName(name)));
    return tables.get(name) ?? null;
  }

  function text(key: string): string | null {
    const [, asset, entry] = /^([^:]+):(.+)$/s.exec(key) ?? [];
    if (asset === undefined || entry === undefined) return null;
    return table(asset)?.get(`${entry}.desktop`) ?? table(asset)?.get(entry) ?? null;
  }

  function namesOf(kind: AssetKind): string[] {
    const nearby = roots.flatMap((root) => {
      const folder = unlessRefused(() => findPath(disk, root, assetFolders[kind]));
      return (folder === null ? null : unlessRefused(() => disk.list(folder))) ?? [];
    });
    const names = [
      ...chosen.filter((asset) => asset.kind === kind).map(({ name }) => name),
      ...nearby
        .filter(({ name }) => /\.json$/i.test(name))
        .map(({ name }) => describeFile(name).stem),
    ];
    return [...new Set(names)];
  }

  return { table, text, namesOf };
}
