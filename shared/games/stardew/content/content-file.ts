import { baseName, findPath, parentOf, type Disk } from '../../disk.ts';
import type { Language } from '../../game.ts';
import { english, languages } from '../languages.ts';
import { assetFolders, holdsSpeech, nameAsset, type AssetName } from './asset.ts';

/** What the path of a JSON or XNB file says about it. */
export interface ContentFile {
  path: string;
  /** The name without language and extension. */
  stem: string;
  /** The code in its name; English has none. */
  languageCode: string;
  /** Null unless it lies where the game keeps an asset that holds speech. */
  place: { asset: AssetName; root: string } | null;
}

export function isTableFile(path: string): boolean {
  return /\.(?:json|xnb)$/i.test(path);
}

export function describeFile(path: string): ContentFile {
  const [, stem = '', suffix = english.code] =
    /^(.*?)(?:\.([a-z]{2}-[a-z]{2}))?(?:\.json|\.xnb)?$/is.exec(baseName(path)) ?? [];
  const known = languages.find(({ code }) => code.toLowerCase() === suffix.toLowerCase());
  const folder = parentOf(path);
  const place = [parentOf(parentOf(folder)), parentOf(folder)]
    .map((root) => ({
      root,
      asset: nameAsset(`${folder.slice(root.length).replace(/^\//, '')}/${stem}`),
    }))
    .find(({ asset }) => holdsSpeech(asset));
  return { path, stem, languageCode: known?.code ?? suffix, place: place ?? null };
}

/** The file that the game would load for `asset`: its translation, or else the English one. */
export function findAssetFile(
  disk: Disk,
  folder: string,
  asset: string,
  language: Language,
): string | null {
  for (const ending of [`${language.code}.json`, `${language.code}.xnb`, 'json', 'xnb']) {
    const file = findPath(disk, folder, `${asset}.${ending}`);
    if (file !== null) return file;
  }
  return null;
}

export function isContentFolder(disk: Disk, folder: string): boolean {
  return [assetFolders.dialogue, assetFolders.events].some(
    (inner) => findPath(disk, folder, inner) !== null,
  );
}

/** The rest of the game's content is images, maps and tables, such as mail, that nobody speaks. */
export function isOtherContent(disk: Disk, path: string): boolean {
  const root =
    /^(.*)\/(?:Characters|Data|Strings)\/(?:[^/]+\/)?[^/]+$/is.exec(path)?.[1] ??
    /^(.*\/Content)\//is.exec(path)?.[1];
  return root !== undefined && isContentFolder(disk, root || '/');
}
