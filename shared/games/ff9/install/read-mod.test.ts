import { expect, test } from 'vitest';
import { memoryDisk } from '../../disk.testing.ts';
import { language, mes, read } from '../script.testing.ts';
import { readMod } from './read-mod.ts';
import { rivalWarnings } from './rival-mods.ts';

const SOUNDS = 'StreamingAssets/Assets/Resources/Sounds';
const US = `${SOUNDS}/Voices/US`;
const { lines } = read({ '/2.mes': mes('Tam\n“Zero.”', 'One.[PAGE]More.', 'Two.', 'Three.') });

function found(paths, texts = {}) {
  const files = [...paths.map((path) => [path, '']), ...Object.entries(texts)];
  return readMod({
    disk: memoryDisk(Object.fromEntries(files.map(([path, text]) => [`/game/mod/${path}`, text]))),
    folder: '/game/mod',
    language: language('US'),
    items: [],
    scriptLines: (origin, entry) => lines.filter((l) => l.origin === origin && l.entry === entry),
    progress() {},
  });
}
const inMod = (files) => files.map((file) => file.replace('/game/mod/', ''));

test('the files of a line are in the order in which the game would play them', () => {
  const order = [
    `${US}/2/va_1_P1.akb.bytes`,
    'ff9_data/sounds/voices/us/2/VA_1_p1.AKB',
    `${US}/2/va_1_P1.ogg`,
    'ff9_data/sounds/voices/us/2/va_1_P1.ogg',
    `${US}/2/va_1_1.akb.bytes`,
  ];
  const played = (texts) => inMod(found(order, texts).voices.get('2/1_P1'));
  expect(played({})).toEqual(order);
  expect(played({ 'Memoria.ini': '[Audio]\nPriorityToOGG = 1' })[0]).toBe(order[2]);
  expect(played({ 'ModFileList.txt': 'sounds/voices/us/2/va_1_p1.ogg\r\n' })[0]).toBe(order[3]);
});

test('two spellings of a name make one variant, and barks find their files', () => {
  const { voices, addition } = found(
    [`${US}/2/va_0_Tam.ogg`, `${US}/2/VA_0_TAM.akb.bytes`, `${US}/Battle/vivi/OUCH.ogg`],
    { 'battlevoiceeffects.txt': '>Hitted Vivi\nWhenDamaged\nVoicePath:battle/Vivi/Ouch' },
  );
  expect([...voices.keys()]).toEqual(['2/0_Tam', 'bark/battle/Vivi/Ouch']);
  expect(addition.items.map(({ type }) => type)).toEqual(['variant', 'bark']);
});

test.each([
  [`${SOUNDS}/Voices/UK/2/va_0.ogg`, 'in a project for UK'],
  [`${SOUNDS}/Sounds02/Movie_/FMV001.akb.bytes`, 'cinematic'],
  [`${SOUNDS}/Sounds02/SE02/bell.ogg`, 'sound effect'],
  [`${US}/2/va_9.ogg`, 'no line with this name'],
  [`${US}/2/va_1.ogg`, 'no line with this name'],
  [`${US}/2/va_0_Vivi.ogg`, 'always Tam'],
  [`${US}/2/va_0.wav`, 'only Ogg and AKB'],
  [`Extra/${US}/2/va_0.ogg`, 'option’s own folder'],
])('%s is listed and put on no line', (path, reason) => {
  const { voices, leftOut, addition } = found([path, `${US}/2/va_2.ogg`]);
  expect([[...voices.keys()], addition.items]).toEqual([['2/2'], []]);
  expect(leftOut).toEqual([{ file: `/game/mod/${path}`, reason: expect.stringContaining(reason) }]);
});

test.each([
  [['Add 2 3', '2 0'], ['2/0', '2/3'], 0],
  [['Add * 3-1 // scene'], ['2/2', '2/3'], 0],
  [['Add 2 0', 'Set 2 2', 'Add 2 3', 'Remove 2 3'], ['2/2'], 0],
  [['Add 2 0 100', 'Add two'], ['2/0'], 2],
])('the holds %j hold %j', (rows, held, warnings) => {
  const patch = rows.map((row) => `VoiceActingHoldDialog ${row}`).join('\r\n');
  const voices = [0, 2, 3].map((id) => `${US}/2/va_${id}.ogg`);
  const mod = found(voices, { 'DictionaryPatch.txt': patch });
  expect(mod.addition.items.map(({ key }) => key)).toEqual(held);
  expect(mod.warnings).toHaveLength(warnings);
});

test('a folder with no sounds is refused', () => {
  expect(() => found(['Voices/US/2/va_0.ogg'])).toThrow('holds StreamingAssets or FF9_Data');
});

test('active mods are named if the game plays their voices in place of ours', () => {
  const files = {
    Ours: ['0.ogg', '1.ogg', '2.akb.bytes'],
    Above: ['0.ogg', '1.ogg', '2.ogg'],
    Below: ['0.akb.bytes', '1.ogg', '2.akb.bytes', '3.akb.bytes'],
    Off: ['0.akb.bytes'],
  };
  const disk = memoryDisk({
    '/game/Memoria.ini': '[Mod]\nFolderNames = "Above", "Ours", "Below", "Deleted"',
    ...Object.fromEntries(
      Object.entries(files).flatMap(([mod, all]) =>
        all.map((f) => [`/game/${mod}/${US}/2/va_${f}`, '']),
      ),
    ),
  });
  expect(rivalWarnings({ disk, gameFolder: '/game', modFolder: '/game/Ours' })).toEqual([
    expect.stringContaining('2 lines from the mod “Above”'),
    expect.stringContaining('1 line from the mod “Below”'),
  ]);
});
