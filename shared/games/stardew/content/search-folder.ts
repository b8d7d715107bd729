import { childOf, findPath, MAX_DEPTH, parentOf, visibleIn, type Disk } from '../../disk.ts';
import { isContentFolder } from './content-file.ts';

export interface Found {
  /** Those outside any mod. */
  files: string[];
  /** The folders of content packs. */
  packs: string[];
  /** The Mods folders, with something in them, of the games that were found. */
  modFolders: string[];
}

/** On a Mac, the game is in `Contents/MacOS` and its content in `Contents/Resources`. */
const LAYOUTS = [
  { content: 'Content', mods: 'Mods' },
  { content: 'Resources/Content', mods: 'MacOS/Mods' },
  { content: '../Resources/Content', mods: 'Mods' },
];

export function isPack(disk: Disk, folder: string): boolean {
  return ['manifest.json', 'content.json'].every((name) => findPath(disk, folder, name) !== null);
}

/** Where the content and the mods are, if this is the folder of the game. */
export function gameIn(
  disk: Disk,
  folder: string,
): { content: string; mods: string | null } | null {
  for (const layout of LAYOUTS) {
    const beside = layout.content.startsWith('../');
    if (beside && !/\/MacOS$/i.test(folder)) continue;
    const from = beside ? parentOf(folder) : folder;
    const content = findPath(disk, from, layout.content.replace('../', ''));
    const mods = findPath(disk, folder, layout.mods);
    if (content === null || !isContentFolder(disk, content)) continue;
    // A plain folder named Content may have other scripts beside it.
    if (mods !== null || findPath(disk, content, 'Maps') !== null) return { content, mods };
  }
  return null;
}

/** Lists what can be imported below a folder, and reads no file. */
export function searchFolder(disk: Disk, top: string): Found {
  const found: Found = { files: [], packs: [], modFolders: [] };
  function search(folder: string, depth: number, outerMod: boolean): void {
    const entries = visibleIn(disk, folder);
    const has = (wanted: string): boolean =>
      entries.some(({ name }) => name.toLowerCase() === wanted);
    if (has('manifest.json') && has('content.json')) {
      found.packs.push(folder);
      return;
    }
    // The files of a mod that is not a pack say nothing certain about their keys.
    const inMod = outerMod || has('manifest.json');
    const game =
      !inMod && (has('content') || has('resources') || has('mods')) ? gameIn(disk, folder) : null;
    if (game && depth < MAX_DEPTH) {
      if (
        game.mods !== null &&
        disk.kindOf(game.mods) === 'folder' &&
        disk.list(game.mods).length > 0
      ) {
        found.modFolders.push(game.mods);
      }
      search(game.content, depth + 1, false);
      return;
    }
    for (const { name, kind } of entries) {
      const path = childOf(folder, name);
      if (kind === 'folder' && depth < MAX_DEPTH) search(path, depth + 1, inMod);
      else if (kind === 'file' && !inMod) found.files.push(path);
    }
  }
  search(top, 0, false);
  return found;
}
