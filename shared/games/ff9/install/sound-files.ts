import { filesUnder, findPath, type Disk } from '../../disk.ts';

const SOUND =
  /^(StreamingAssets\/Assets\/Resources|FF9_Data)\/Sounds\/(.+?)\.(ogg|akb|akb\.bytes)$/i;

/** An Ogg or AKB file below one of the two folders in which Memoria looks for a mod's sounds. */
export interface SoundFile {
  file: string;
  /** Below `Sounds/`, with no extension. */
  name: string;
  isAkb: boolean;
  /** In `StreamingAssets`, which is searched first. */
  isStreaming: boolean;
  /** False if its extension is the one for the other folder. */
  isSought: boolean;
}

/** `path` is relative to the mod. */
export function soundFileAt(mod: string, path: string): SoundFile | null {
  const [, root = '', name, ending = ''] = SOUND.exec(path) ?? [];
  if (name === undefined) return null;
  const isStreaming = root.toLowerCase() !== 'ff9_data';
  const extension = ending.toLowerCase();
  return {
    file: `${mod}/${path}`,
    name,
    isAkb: extension !== 'ogg',
    isStreaming,
    isSought: extension !== (isStreaming ? 'akb' : 'akb.bytes'),
  };
}

export function pathsIn(disk: Disk, mod: string): string[] {
  return [...filesUnder(disk, mod)].map((file) => file.slice(mod.length).replace(/^\//, ''));
}

/** Looks only where voices can be, since a mod may hold gigabytes of other things. */
export function voiceFilesIn(disk: Disk, mod: string): SoundFile[] {
  return ['StreamingAssets/Assets/Resources', 'FF9_Data'].flatMap((root) => {
    const voices = findPath(disk, mod, `${root}/Sounds/Voices`);
    const files = voices === null ? [] : [...filesUnder(disk, voices)];
    return files.flatMap((file) => soundFileAt(mod, file.slice(mod.length + 1)) ?? []);
  });
}
