import { expect, test } from 'vitest';
import { memoryDisk } from '../../disk.testing.ts';
import { stardewInstall } from './install.ts';

const gameAt = (folder) => ({
  [`${folder}/Stardew Valley.dll`]: '',
  [`${folder}/StardewModdingAPI.dll`]: '',
  [`${folder}/mods/Pip/manifest.json`]: '',
});

test.each([
  ['/game', '/game'],
  ['/game/Stardew Valley.dll', '/game'],
  ['/game/mods/Pip', '/game'],
  ['/mac', '/mac/Contents/MacOS'],
])('%s leads to the game in %s', (chosen, folder) => {
  const disk = memoryDisk({ ...gameAt('/game'), ...gameAt('/mac/Contents/MacOS') });
  expect(stardewInstall.gameFolderAt(disk, chosen)).toBe(folder);
  expect(stardewInstall.modsFolderIn(disk, folder)).toBe(`${folder}/mods`);
});

test.each([
  ['/plain', 'has the game but not SMAPI'],
  ['/other', 'is not the folder of Stardew Valley'],
])('%s is refused', (chosen, words) => {
  const disk = memoryDisk({ '/plain/Stardew Valley.exe': '', '/other/notes.txt': '' });
  expect(() => stardewInstall.gameFolderAt(disk, chosen)).toThrow(words);
});

test('missing, old, doubled and rival mods are reported', () => {
  const voxBox = { UniqueID: 'ichortower.VoxBox' };
  const mods = {
    Ours: {
      UniqueID: 'Ann.Voices',
      ContentPackFor: { UniqueID: 'Pathoschild.ContentPatcher', MinimumVersion: '2.9.0' },
      Dependencies: [voxBox, { UniqueID: 'Bo.Pip' }, { UniqueID: 'Cy.Art', IsRequired: false }],
    },
    'Tools/Patcher': { uniqueid: 'pathoschild.contentpatcher', version: '2.8.1' },
    '.VoxBox': voxBox,
    Pip: { UniqueID: 'Bo.Pip' },
    Old: { UniqueID: 'ann.voices' },
    Rival: { Name: 'Moth Voiced', UniqueID: 'Di.Moth', Dependencies: [voxBox] },
  };
  const disk = memoryDisk({
    '/game/Mods/Broken/manifest.json': '{ "Name": ',
    ...Object.fromEntries(
      Object.entries(mods).map(([at, json]) => [
        `/game/Mods/${at}/manifest.json`,
        JSON.stringify(json),
      ]),
    ),
  });
  expect(
    stardewInstall.warningsAbout({ disk, gameFolder: '/game', modFolder: '/game/Mods/Ours' }),
  ).toEqual([
    'SMAPI will skip the pack until you update Content Patcher from 2.8.1 to 2.9.0 or later.',
    'SMAPI will skip the pack until Vox Box is in Mods.',
    expect.stringContaining('/game/Mods/Old has the same ID'),
    expect.stringContaining('“Moth Voiced” also uses Vox Box'),
  ]);
});
