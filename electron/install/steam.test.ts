import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryDisk } from '../../shared/games/disk.testing.ts';
import { steamInstalls } from './steam.ts';

const library = (folder, apps = 'steamapps') => ({
  [`${folder}/${apps}/appmanifest_7.acf`]: '"AppState"\r\n{\r\n\t"installdir"\t\t"The Game"\r\n}',
  [`${folder}/${apps}/common/The Game/game.exe`]: '',
});

function found(platform, files, { env = {}, registry = [] } = {}) {
  const machine = { platform, env, home: '/home/ann', registry: async () => registry };
  return steamInstalls(7, memoryDisk(files), machine);
}

test.each([
  ['darwin', '/home/ann/Library/Application Support/Steam'],
  ['linux', '/home/ann/.local/share/Steam'],
  ['linux', '/home/ann/.var/app/com.valvesoftware.Steam/.local/share/Steam'],
  ['win32', 'C:/Program Files (x86)/Steam'],
])('on %s the game is found in %s', async (platform, steam) => {
  const env = { 'ProgramFiles(x86)': 'C:\\Program Files (x86)' };
  expect(await found(platform, library(steam), { env })).toEqual([
    `${steam}/steamapps/common/The Game`,
  ]);
});

test('the registry leads to an old list of libraries', async () => {
  const vdf = String.raw`"LibraryFolders" { "TimeNextStatsReport" "15" "1" "E:\\Gone" "2" "D:\\Jeux vidéo\\" }`;
  const files = {
    'c:/valve/SteamApps/libraryfolders.vdf': vdf,
    ...library('D:/Jeux vidéo', 'SteamApps'),
  };
  expect(await found('win32', files, { registry: ['c:/valve', ''] })).toEqual([
    'D:/Jeux vidéo/SteamApps/common/The Game',
  ]);
});

test('a new list leads to a Steam Deck’s card, and past what an uninstall left behind', async () => {
  const steam = '/home/ann/.local/share/Steam';
  const files = {
    [`${steam}/steamapps/libraryfolders.vdf`]: `"libraryfolders"\n{\n"0"\n{\n"path"\t"${steam}"\n"label"\t""\n}\n"1"\n{\n"path"\t"/run/media/deck/card"\n"apps"\n{\n"7"\t"123"\n}\n}\n}`,
    [`${steam}/steamapps/common/The Game/Memoria.ini`]: '',
    ...library('/run/media/deck/card'),
  };
  expect(await found('linux', files)).toEqual(['/run/media/deck/card/steamapps/common/The Game']);
  expect(await found('linux', files, { env: { CUEBOOTH_STEAM: '/elsewhere' } })).toEqual([]);
});

test('a library of any name is found, whatever rows come before it', async () => {
  const letters = (...choices) => fc.string({ unit: fc.constantFrom(...choices), minLength: 1 });
  const [names, rows] = [letters(...'aé音 "{}'), letters(...'"\\{}\t\n1', '"path" ')];
  await fc.assert(
    fc.asyncProperty(names, rows, async (name, junk) => {
      const files = {
        '/steam/steamapps/libraryfolders.vdf': `${junk}\n"path"\t${JSON.stringify(`D:\\${name}`)}`,
        ...library(`D:/${name}`),
      };
      expect(await found('win32', files, { env: { CUEBOOTH_STEAM: '/steam' } })).toEqual([
        `D:/${name}/steamapps/common/The Game`,
      ]);
    }),
    { seed: 1 },
  );
});
