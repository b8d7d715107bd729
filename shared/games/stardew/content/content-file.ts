import { baseName, findPath, parentOf, type Disk } from '../../disk.ts';
import type { Language } from '../../game.ts';
import { english, languages } from '../languages.ts';
import { assetFolders, type AssetKind } from './asset.ts';

/** What the path of a JSON file says about it. */
export interface ContentFile {
  path: string;
  /** The name without language and extension. */
  stem: string;
  /** The code in its name; English has none. */
  languageCode: string;
  /** Null outside Characters/Dialogue and Data/Events. */
  place: { kind: AssetKind; root: string } | null;
}

export function describeFile(path: string): ContentFile {
  const [, stem = '', suffix = english.code] =
    /^(.*?)(?:\.([a-z]{2}-[a-z]{2}))?(?:\.json)?$/is.exec(baseName(path)) ?? [];
  const known = languages.find(({ code }) => code.toLowerCase() === suffix.toLowerCase());
  const folder = parentOf(path);
  const kind = (['dialogue', 'events'] as const).find((candidate) =>
    folder.toLowerCase().endsWith(`/${assetFolders[candidate].toLowerCase()}`),
  );
  const place = kind ? { kind, root: parentOf(parentOf(folder)) } : null;
  return { path, stem, languageCode: known?.code ?? suffix, place };
}

/** The file that the game would load for `asset`: its translation, or else the English one. */
export function findAssetFile(
  disk: Disk,
  folder: string,
  asset: string,
  language: Language,
): string | null {
  return (
    findPath(disk, folder, `${asset}.${language.code}.json`) ??
    findPath(disk, folder, `${asset}.json`)
  );
}

/** Mail, strings and festivals look like dialogue, but the game gives them other keys. */
export function isOtherContent(disk: Disk, path: string): boolean {
  const root = /^(.*)\/(?:Characters|Data|Strings)\/(?:[^/]+\/)?[^/]+$/is.exec(path)?.[1];
  if (root === undefined) return false;
  return Object.values(assetFolders).some((folder) => findPath(disk, root || '/', folder) !== null);
}
