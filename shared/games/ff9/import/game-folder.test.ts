import { expect, test } from 'vitest';
import { memoryDisk } from '../../disk.testing.ts';
import { ff9 } from '../ff9.ts';
import { language, mes, read, texts } from '../script.testing.ts';
import { numbered, workshop } from './formats.testing.ts';

const TEXT = 'FF9_Data/EmbeddedAsset/Text/US';
const EXPORT = '/game/ExportedTranslationUS';
const installed = {
  '/game/FF9_Launcher.exe': '',
  '/game/Memoria.ini':
    '[Mod]\r\n; FolderNames = "Off"\r\nFolderNames = "top", "Gone", "Low" ; "Off"',
  '/game/x64/FF9_Data/4.mes': mes('Never read'),
};
const textExport = {
  '/game/StreamingAssets/Text/US/Field/0004_A.strings': '"$0004_A_0000" = "Exported";',
  '/game/StreamingAssets/Text/US/Battle.strings': '"Toad0000" = "Toad";',
};
const translation = {
  [`${EXPORT}/${TEXT}/Field/4.mes`]: `[LOADMES=Mog]${mes('Stock 1', 'Stock 2', 'Stock 3')}`,
  [`${EXPORT}/${TEXT}/Field/Mog.mes`]: mes('Stock 0'),
  [`${EXPORT}/${TEXT}/Battle/4.mes`]: mes('Toad', 'Fly', 'Lick', 'Too late'),
  [`${EXPORT}/HadesWorkshop/Field/MES_A.txt`]: workshop('TEXT', 'us', [[4, [['newtext 3', 'x']]]]),
  [`${EXPORT}/HadesWorkshop/Battle/4.txt`]: workshop('TEXT_BATTLE', 'us', [
    [
      4,
      [
        ...numbered('enemyname', ['[STRT=90,2]Toad', '[STRT=90,2]Fly']),
        ['attackname 0', '[STRT=90,2]Lick'],
        ['text 0', '[STRT=90,2]Too late'],
      ],
    ],
  ]),
};
const mods = {
  [`/game/Low/${TEXT}/Field/4.mes`]: `[TXID=1]${mes('Low 1', 'Low 2')}[LOADMES=Mog]`,
  [`/game/Low/${TEXT}/Field/Mog.mes`]: mes('Low kupo'),
  [`/game/Top/${TEXT}/Field/4.mes`]: `[TXID=2]${mes('Top [ZDNE]')}`,
  [`/game/Top/${TEXT}/Field/Mog.mes`]: mes('Top kupo'),
  [`/game/Off/${TEXT}/Field/4.mes`]: mes('Off'),
  '/game/Low/DictionaryPatch.txt': 'CharacterDefaultName 0 US Lowell',
  '/game/Top/DictionaryPatch.txt': 'CharacterDefaultName 0 US Topper',
};

test('active mods lie over the export in the game’s order, and the game is not walked', () => {
  const disk = memoryDisk({ ...installed, ...textExport, ...translation, ...mods });
  const listed = [];
  const script = ff9.readScript({
    disk: { ...disk, list: (folder) => (listed.push(folder), disk.list(folder)) },
    paths: ['/game'],
    language: language('US'),
    progress() {},
  });
  expect(texts(script).slice(0, 4)).toEqual([
    ['4/0', 'Stock 0'],
    ['4/1', 'Low 1'],
    ['4/2', 'Top Topper'],
    ['4/3', 'Top kupo'],
  ]);
  expect(script).toMatchObject({ problems: [], questions: [] });
  expect(listed.filter((folder) => /x64|Off/.test(folder))).toEqual([]);
});

test('a translation export is read once, with the names that its second copy marks', () => {
  const script = read(translation, { paths: [EXPORT] });
  expect(script).toMatchObject({ entryCount: 8, problems: [], questions: [] });
  expect(script.lines.slice(4).map(({ optional }) => optional)).toEqual([
    true,
    true,
    true,
    undefined,
  ]);
  expect(script.scenes[1].path).toEqual(['Battles', 'Toad', 'Battle 4, with Fly']);
});

test('a text export gives its zones, and says how to get the battles', () => {
  const script = read({ ...installed, ...textExport }, { paths: ['/game'] });
  expect(texts(script)).toEqual([['4/0', 'Exported']]);
  expect(script.problems).toMatchObject([
    { severity: 'error', message: expect.stringMatching(/no battle numbers.*Translation = 1/) },
  ]);
});

test('a game with no export says how to make one', () => {
  expect(() => read(installed, { paths: ['/game'] })).toThrow('Translation = 1');
  expect(read({ ...installed, ...mods }, { paths: ['/game'] }).problems).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('Only the text of mods') },
  ]);
});
