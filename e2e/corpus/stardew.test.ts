import { describe, expect, test } from 'vitest';
import { diskPath, localDisk } from '../../electron/script/local-disk.ts';
import { languageOf, planWith } from '../../shared/games/stardew/script.testing.ts';
import { stardew } from '../../shared/games/stardew/stardew.ts';
import { corpusPath, hasCorpus } from './corpus.ts';

const scripts = new Map();

function read(folder = 'vanilla-1.6.8', code = 'en') {
  const paths = [diskPath(corpusPath('stardew', folder))];
  const name = `${folder} ${code}`;
  if (!scripts.has(name)) {
    scripts.set(
      name,
      stardew.readScript({ disk: localDisk, paths, language: languageOf(code), progress() {} }),
    );
  }
  return scripts.get(name);
}

const withMarkup = (lines) =>
  lines.filter(({ text }) => /[$#^¦@{}|\\]|%[a-z]|^%|\[.*\]/.test(text));
const distinct = (lines, of) => new Set(lines.map(of)).size;

function expectNear(count, reference) {
  expect(Math.abs(count / reference - 1), `${count} against ${reference}`).toBeLessThan(0.02);
}

describe.skipIf(!hasCorpus)("Stardew Valley's own content", () => {
  // The German and French translations each have one $d that lacks its second text.
  describe.each([
    ['vanilla-1.6.8', 'en', []],
    ['vanilla-1.6.8', 'de-DE', ['summer_Wed2']],
    ['vanilla-1.6.8', 'fr-FR', ['Wed']],
    ['vanilla-1.6.8', 'ja-JP', []],
    ['vanilla-1.6-late-xnbcli', 'en', []],
  ])('%s in %s', (folder, code, brokenEntries) => {
    test('imports with no markup left', () => {
      const { lines, problems } = read(folder, code);
      // The corpus has the tables of strings and gift tastes in English only.
      expect(
        problems.filter(({ message }) => !message.includes('version and was left out')),
      ).toMatchObject(
        brokenEntries.map((entry) => ({
          severity: 'warning',
          message: expect.stringContaining(`"${entry}" has a $d`),
        })),
      );
      expect(lines.length).toBeGreaterThan(7500);
      expect(withMarkup(lines)).toEqual([]);
    });

    test('fully recorded, each voiceable line is heard or warned about', () => {
      const lines = read(folder, code).lines.filter(({ unvoiceable }) => !unvoiceable);
      const { voiced, warnings } = stardew.planMod({
        language: languageOf(code),
        details: { name: 'All', author: '', version: '1.0.0', description: '' },
        folderName: 'All',
        lines: lines.map((line) => ({ ...line, clip: { id: line.id, duration: 2 } })),
      });
      expect(new Set([...voiced, ...warnings.map(({ line }) => line)]).size).toBe(lines.length);
      expect(voiced.length / lines.length).toBeGreaterThan(0.9);
    });
  });

  test('the counts agree with an independent count of the English script', () => {
    const { lines, coverage } = read();
    const from = (origin) => lines.filter((line) => line.origin.startsWith(origin));
    const entryOf = ({ origin, entry }) => `${origin}:${entry}`;
    const dialogue = lines.filter(({ id }) => id.startsWith('Characters/'));
    const spoken = from('Data/Events/').filter(({ source }) => source.startsWith('speak '));
    expect(coverage.filter(({ origin }) => origin.startsWith('Characters/'))).toHaveLength(51);
    expectNear(distinct(dialogue, entryOf), 3301);
    expect(distinct(from('Strings/schedules/'), entryOf)).toBe(191);
    expect(distinct(from('Data/EngagementDialogue'), entryOf)).toBe(26);
    expectNear(
      distinct(
        from('Data/Festivals/').filter(({ unvoiceable }) => unvoiceable),
        entryOf,
      ),
      675,
    );
    expectNear(
      distinct(dialogue, ({ id }) => id.split('~')[0]),
      4800,
    );
    // Of about 1,690 speak commands, some 100 repeat another word for word and have the same key.
    expectNear(
      distinct(spoken, ({ address }) => address.key),
      1583,
    );
    expectNear(
      distinct(spoken, ({ id }) => id.split('~')[0]),
      2280,
    );
  });

  test('with only its second box recorded, Pierre:fall_Mon plays it at index 1', () => {
    const { patches } = planWith(read().lines, { 'Characters/Dialogue/Pierre:fall_Mon#1': 'take' });
    expect(patches.map(({ lists }) => lists)).toEqual([
      {
        'Characters\\Dialogue\\Pierre:fall_Mon': ['gap', 'take'],
        'Characters/Dialogue/Pierre:fall_Mon': ['gap', 'take'],
      },
    ]);
  });

  test('event 14 starts with the key that the game looks up', () => {
    expect(read().lines.find(({ id }) => id.startsWith('Events/14:'))).toMatchObject({
      speaker: 'Haley',
      order: 0,
      address: { key: '14:speak Haley "Oh! @.$8"', index: 0, variant: null },
    });
  });

  test('every fork belongs to an event', () => {
    expect(read().scenes.filter(({ path }) => path.at(-1).startsWith('Branch'))).toEqual([]);
  });
});

describe.skipIf(!hasCorpus)("Stardew Valley's packed files and mods", () => {
  test.each([
    ['xnb/lz4-ios', 'en', 'Pierre'],
    ['xnb/lz4-ios', 'de-DE', 'Pierre'],
    ['xnb/lz4-ios', 'ja-JP', 'Pierre'],
    ['xnb/uncompressed', 'zh-CN', 'Pierre'],
    ['packs/EddsValley', 'en', 'Tom'],
    ['packs/HatMouseLacey', 'en', 'ichortower.HatMouseLacey_Lacey'],
    ['packs/PJMod', 'en', 'Sam'],
  ])('%s in %s imports with no markup left', (folder, code, someone) => {
    const { lines, problems } = read(folder, code);
    expect(lines.filter(({ speaker }) => speaker === someone).length).toBeGreaterThan(30);
    expect(withMarkup(lines)).toEqual([]);
    // These are parts of a game, so replies and forks may lie in files that are not there.
    expect(
      problems.filter(
        ({ severity, message }) => severity === 'error' && !message.includes('was not found'),
      ),
    ).toEqual([]);
  });
});
