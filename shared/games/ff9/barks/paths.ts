import { isDeviceName } from '../../../text/file-name.ts';
import { shortHash } from '../../../text/short-hash.ts';

/** Where the clips of barks made in Cuebooth go. The script's clips never do. */
export const BARK_FOLDER = 'barks/';

/** Leaves room for the mod's own folders within Windows' 260 characters. */
const MAX_LENGTH = 100;
/** What Windows refuses in a name, and what `VoicePath:` would split or trim. */
const BAD_NAME = /[<>:"\\|?*,\p{Cc}\p{Cs}]|[^\S ]| {2}|^ |[. ]$|^$|\.(ogg|akb|bytes)$/iu;
const SCRIPT_CLIP = /^(\d+|battle\/(\d+|general))\/va_\d[^/]*$/i;

/** Paths that fold alike are one file on Windows. */
export function foldPath(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** With its final slash. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function nameOf(path: string): string {
  return path.slice(folderOf(path).length);
}

/** Completes "The path …". Null if a bark may have it. */
export function pathFault(path: string): string | null {
  if (SCRIPT_CLIP.test(path)) return 'belongs to a line of the script';
  if (path.length > MAX_LENGTH) return 'is too long';
  const bad = path.split('/').some((name) => BAD_NAME.test(name) || isDeviceName(name));
  return bad ? 'cannot name a file inside the voice folder' : null;
}

/** The path itself if a bark may have it, otherwise one that always stands in for it. */
export function safePath(path: string): string {
  if (pathFault(path) === null) return path;
  const name = nameOf(path).replace(/\W+/g, '_').slice(0, 40);
  return `${BARK_FOLDER}${name}_${shortHash(foldPath(path))}`;
}

/** Gives a function that spells each folder and file the way it first met it. */
export function speller(): (path: string) => string {
  const seen = new Map(['battle/', 'battle/general/', BARK_FOLDER].map((path) => [path, path]));
  return (path) =>
    path.split(/(?<=\/)/).reduce((parent, name) => {
      const spelt = seen.get(foldPath(parent + name)) ?? parent + name;
      seen.set(foldPath(spelt), spelt);
      return spelt;
    }, '');
}
