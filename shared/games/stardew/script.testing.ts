import { memoryDisk } from '../disk.testing.ts';
import { stardew } from './stardew.ts';

export const languageOf = (code) => stardew.languages.find((language) => language.code === code);

/** Imports from a disk on which each object in `files` is written as JSON. */
export function importFiles(files, paths = ['/content'], code = 'en', items = []) {
  const written = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === 'string' || content instanceof Uint8Array
      ? content
      : JSON.stringify(content),
  ]);
  const disk = memoryDisk(Object.fromEntries(written));
  return stardew.readScript({ disk, paths, items, language: languageOf(code), progress() {} });
}

export const PIP = '/content/Characters/Dialogue/Pip.json';
export const TOWN = '/content/Data/Events/Town.json';

export const eventOf = (...commands) => ['none', '5 5', 'farmer 5 6 0', ...commands].join('/');

export { planWith } from './pack/pack.testing.ts';
