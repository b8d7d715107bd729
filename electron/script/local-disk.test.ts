import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stardew } from '../../shared/games/stardew/stardew.ts';
import { scratchFolder } from '../files/scratch.testing.ts';
import { diskPath, localDisk } from './local-disk.ts';

test('a link in a Content Patcher pack is not followed out of its folder', () => {
  const load = (name, FromFile) => ({
    Action: 'Load',
    Target: `Characters/Dialogue/${name}`,
    FromFile,
  });
  const folder = scratchFolder({
    'pack/manifest.json': JSON.stringify({
      UniqueID: 'Ann.Pip',
      ContentPackFor: { UniqueID: 'Pathoschild.ContentPatcher' },
    }),
    'pack/content.json': JSON.stringify({
      Format: '2.0.0',
      Changes: [load('Pip', 'pip.json'), load('Spy', 'door/diary.json')],
    }),
    'pack/pip.json': '{"Mon": "Morning."}',
    'pack-private/diary.json': '{"Mon": "Dear diary."}',
  });
  symlinkSync(join(folder, 'pack-private'), join(folder, 'pack/door'), 'junction');
  const { lines, problems } = stardew.readScript({
    disk: localDisk,
    paths: [diskPath(join(folder, 'pack'))],
    language: stardew.languages[0],
    progress() {},
  });
  expect(lines.map(({ text }) => text)).toEqual(['Morning.']);
  expect(problems).toMatchObject([
    { message: expect.stringContaining('is a link that leads out') },
  ]);
});
