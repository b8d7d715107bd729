import { languages } from '../languages.ts';
import { planPack } from './plan-pack.ts';

/** Plans a pack in which each line named in `clips` has a two-second clip of that name. */
export function planWith(
  lines,
  clips,
  { code = 'en', details = {}, duration = 2, items = [], ...request } = {},
) {
  const plan = planPack({
    language: languages.find((language) => language.code === code),
    details: { name: 'Pip Voiced', author: 'Ann', version: '1.0.0', description: '', ...details },
    folderName: 'Folder',
    items,
    lines: lines.map((line) => ({
      ...line,
      clip: clips[line.id] ? { id: clips[line.id], duration } : null,
    })),
    ...request,
  });
  const json = (name) => JSON.parse(plan.files.find(({ path }) => path === name).text);
  const files = new Map(plan.files.map((file) => [`{{AbsoluteFilePath: ${file.path}}}`, file]));
  const clipOf = ({ Sound }) => {
    const file = files.get(Sound);
    return file.kind === 'silence' ? 'gap' : file.clip;
  };
  const content = json('content.json');
  const patches = content.Changes.flatMap(({ FromFile }) => json(FromFile).Changes)
    .filter(({ Target }) => Target.endsWith('/LineReadings'))
    .map(({ When, Entries }) => ({
      when: When,
      lists: Object.fromEntries(
        Object.entries(Entries).map(([key, list]) => [key, list && list.map(clipOf)]),
      ),
    }));
  const sounds = plan.files.filter(({ kind }) => kind !== 'text');
  return { ...plan, json, manifest: json('manifest.json'), content, patches, sounds };
}
