import { describe, expect, test } from 'vitest';
import { diskPath, localDisk } from '../../electron/script/local-disk.ts';
import { readContentPack } from '../../shared/games/stardew/content-packs/read-content-pack.ts';
import { english } from '../../shared/games/stardew/languages.ts';
import { corpusPath, hasCorpus } from './corpus.ts';

function read(name) {
  const folder = diskPath(corpusPath('stardew', 'packs', name));
  return readContentPack({ disk: localDisk, folder, language: english, base: () => null });
}

describe.skipIf(!hasCorpus)('real Content Patcher packs', () => {
  test.each([
    ['HatMouseLacey', 'ichortower.HatMouseLacey_Lacey'],
    ['PJMod', 'Dobson'],
    ['EddsValley', 'Tom'],
  ])('%s has no error, no token left over, and dialogue for %s', (name, npc) => {
    const { assets, problems } = read(name);
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(assets.get(`Characters/Dialogue/${npc}`).get('Introduction')[0].when).toEqual({});
    const written = [...assets].flatMap(([asset, entries]) =>
      [...entries].flatMap(([key, versions]) =>
        versions.map(({ text }) => `${asset} ${key} ${text}`),
      ),
    );
    expect(written.filter((text) => /\{\{|no translation/.test(text))).toEqual([]);
  });

  test("Lacey's dialogue has its rolls, and conditions that name none of her tokens", () => {
    const dialogue = read('HatMouseLacey').assets.get(
      'Characters/Dialogue/ichortower.HatMouseLacey_Lacey',
    );
    expect(dialogue.get('AcceptGift_(O)395').map(({ name }) => name)).toEqual([
      'random-1',
      'random-2',
      'random-3',
    ]);
    expect(dialogue.get('Mon8').map(({ when }) => when)).toContainEqual({
      'Relationship:ichortower.HatMouseLacey_Lacey': 'Dating',
    });
  });
});
