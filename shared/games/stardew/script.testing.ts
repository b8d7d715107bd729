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

/** Plans a pack in which each line named in `clips` has a two-second clip of that name. */
export function planWith(
  lines,
  clips,
  { code = 'en', details = {}, duration = 2, items = [] } = {},
) {
  const plan = stardew.planMod({
    language: languageOf(code),
    details: { name: 'Pip Voiced', author: 'Ann', version: '1.0.0', description: '', ...details },
    folderName: 'Folder',
    items,
    lines: lines.map((line) => ({
      ...line,
      clip: clips[line.id] ? { id: clips[line.id], duration } : null,
    })),
  });
  const json = (name) => JSON.parse(plan.files.find(({ path }) => path === name).text);
  const clipOf = ({ Sound }) => {
    const file = plan.files.find(({ path }) => Sound === `{{AbsoluteFilePath: ${path}}}`);
    return file.kind === 'silence' ? 'gap' : file.clip;
  };
  const content = json('content.json');
  const patches = content.Changes.map(({ When, Entries }) => ({
    when: When,
    lists: Object.fromEntries(
      Object.entries(Entries).map(([key, list]) => [key, list && list.map(clipOf)]),
    ),
  }));
  return { ...plan, manifest: json('manifest.json'), content, patches };
}
