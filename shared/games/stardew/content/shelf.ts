import { baseName, findPath, parentOf, type Disk } from '../../disk.ts';
import type { Language } from '../../game.ts';
import { unlessRefused } from '../../unless-refused.ts';
import { assetFolders, foldAsset, type Asset, type FolderKind } from './asset.ts';
import { describeFile, findAssetFile, isTableFile } from './content-file.ts';
import { readTableFile, type StringTable } from './string-table.ts';

export interface ShelvedTable {
  table: StringTable;
  file: string;
  /** False where the English file stands in for a missing translation. */
  translated: boolean;
}

/** The game's own assets, whether the user chose them or they only lie nearby. */
export interface Shelf {
  /** By asset name, in any letter case and with either slash. */
  get(asset: string): ShelvedTable | null;
  namesOf(kind: FolderKind): string[];
}

/** A neighbour that cannot be read counts as missing, which is reported where it is needed. */
export function openShelf(
  disk: Disk,
  language: Language,
  chosen: readonly Asset[],
  otherRoots: string[],
): Shelf {
  const tables = new Map<string, ShelvedTable | null>(
    chosen.map(({ path, table, file }) => [foldAsset(path), { table, file, translated: true }]),
  );
  const roots = [...new Set([...chosen.flatMap(({ root }) => root ?? []), ...otherRoots])];
  const looseFolders = [
    ...new Set(chosen.flatMap(({ root, file }) => (root ? [] : parentOf(file)))),
  ];

  function load(folders: string[], asset: string): ShelvedTable | null {
    for (const folder of folders) {
      const file = unlessRefused(() => findAssetFile(disk, folder, asset, language));
      if (file === null) continue;
      const { table } = readTableFile(disk, file, language);
      return (
        table && { table, file, translated: describeFile(file).languageCode === language.code }
      );
    }
    return null;
  }

  return {
    get(asset) {
      const name = foldAsset(asset);
      if (!tables.has(name))
        tables.set(name, load(roots, name) ?? load(looseFolders, baseName(name)));
      return tables.get(name) ?? null;
    },
    namesOf(kind) {
      const nearby = roots.flatMap((root) => {
        const folder = unlessRefused(() => findPath(disk, root, assetFolders[kind]));
        return (folder === null ? null : unlessRefused(() => disk.list(folder))) ?? [];
      });
      return [
        ...chosen.filter((asset) => asset.kind === kind).map(({ name }) => name),
        ...nearby
          .filter(({ name }) => isTableFile(name))
          .map(({ name }) => describeFile(name).stem),
      ];
    },
  };
}
