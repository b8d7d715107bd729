import { describe, expect, test } from 'vitest';
import { diskPath, localDisk } from '../../electron/script/local-disk.ts';
import { ff9 } from '../../shared/games/ff9/ff9.ts';
import { language, read } from '../../shared/games/ff9/script.testing.ts';
import { corpusPath, hasCorpus } from './corpus.ts';
import { englishStringsFile, englishZones } from './ff9-strings.ts';

function readMod(name, code) {
  const paths = [diskPath(corpusPath('ff9', name))];
  return ff9.readScript({ disk: localDisk, paths, language: language(code), progress() {} });
}

const withTags = ({ lines }) =>
  lines.filter(({ speaker, text }) => /[[\]{}]/.test(`${speaker}${text}`));
const speakers = ({ lines }) => [...new Set(lines.map(({ speaker }) => speaker))];
const errors = ({ problems }) => problems.filter(({ severity }) => severity === 'error');

describe.skipIf(!hasCorpus)('real Final Fantasy IX scripts', () => {
  test('the French mod gives every field, battle and common message, with no tag left', () => {
    const script = readMod('mes-fr-readaptation', 'FR');
    expect(script.entryCount).toBe(21_392 + 4737 + 39);
    expect(script.scenes).toHaveLength(64 + 326 + 1);
    const duel = script.lines.filter(({ origin }) => origin === 'battle/4');
    expect([duel.length, duel.find(({ optional }) => !optional).id]).toEqual([16, 'battle/4/10']);
    const common = script.lines.filter(({ origin }) => origin === 'battle/general');
    expect(common).toHaveLength(29);
    expect(common.filter(({ text }) => /^\d|[%&]/.test(text))).toEqual([]);
    expect(script.scenes.filter(({ path }) => path[0] === 'Other zones')).toEqual([]);
    expect(withTags(script)).toEqual([]);
    expect(errors(script)).toEqual([]);
    expect(speakers(script)).toEqual(expect.arrayContaining(['Djidane', 'Kuja', 'Moogle']));
  });

  test('the French mod is refused by a US project', () => {
    expect(() => readMod('mes-fr-readaptation', 'US')).toThrow('--language FR');
  });

  test('the Ukrainian mod reads in the US slot, with its own party names', () => {
    const script = readMod('mes-ukrainian-in-us-slot', 'US');
    expect(script.coverage).toHaveLength(7 + 8 + 1);
    expect(script.entryCount).toBe(2667 + 223 + 39);
    const inBattle = script.lines.filter(({ origin }) => origin === 'battle/301');
    expect(speakers({ lines: inBattle })).toEqual([null, 'Battle notice']);
    expect(withTags(script)).toEqual([]);
    expect(errors(script)).toEqual([]);
    expect(speakers(script)).toEqual(expect.arrayContaining(['Зідан', 'Фрея']));
    expect(speakers(script)).not.toContain('Zidane');
  });

  test('the US script reads from .strings files', () => {
    const files = englishZones().map(englishStringsFile);
    const script = read(Object.fromEntries(files.map(({ name, text }) => [`/${name}`, text])));
    expect(script).toMatchObject({ entryCount: 8181, problems: [] });
    expect(withTags(script)).toEqual([]);
    expect(script.lines.filter(({ id }) => /^290\/3[57]3/.test(id))).toMatchObject([
      { id: '290/353', speaker: null },
      { id: '290/373', speaker: 'Burmecian Soldier Dan' },
      { id: '290/373_0', text: 'Yes' },
      { id: '290/373_1', text: 'No' },
    ]);
  });
});
