import { readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { wrapAkb } from '../../../shared/games/ff9/mod/akb.ts';
import { writeFiles } from '../../files/scratch.testing.ts';
import { audio, filesIn, studio } from './export.testing.ts';
import { withoutCopies } from './game-copies.ts';

const ogg = (name, hertz) => audio(`StreamingAssets/${name}.ogg`, hertz);
const akb = (name, hertz) => ({
  ...audio(`StreamingAssets/${name}.akb.bytes`, hertz),
  wrapped: true,
});

function mod() {
  const { folder, write } = studio();
  const sounds = join(folder, 'StreamingAssets');
  const read = (name) => readFileSync(join(sounds, name));
  return {
    folder,
    sounds,
    read,
    write: (...files) => write(files, { game: 'ff9' }),
    /** What the game does when it plays a line. */
    play: (...names) =>
      names.forEach((name) =>
        writeFiles(sounds, { [`${name}.akb.bytes`]: wrapAkb(read(`${name}.ogg`)) }),
      ),
  };
}

test('the game’s copy goes when its Ogg changes or goes, and neither form outlives the other', async () => {
  const { sounds, read, write, play } = mod();
  await write(ogg('same', 300), ogg('retaken', 400), ogg('gone', 400), ogg('deleted', 400));
  play('same', 'retaken', 'gone', 'deleted');
  rmSync(join(sounds, 'deleted.ogg'));
  expect(await write(ogg('same', 300), ogg('retaken', 500))).toMatchObject({ warnings: [] });
  expect(filesIn(sounds)).toEqual(['retaken.ogg', 'same.akb.bytes', 'same.ogg']);

  play('retaken');
  const first = read('same.ogg');
  expect(await write(akb('same', 300), akb('retaken', 300))).toMatchObject({ warnings: [] });
  expect(filesIn(sounds)).toEqual(['retaken.akb.bytes', 'same.akb.bytes']);
  expect(read('retaken.akb.bytes').subarray(304, 304 + first.length)).toEqual(first);

  await write(ogg('same', 300));
  expect(filesIn(sounds)).toEqual(['same.ogg']);
});

test.each([ogg, akb])('someone’s own file is moved aside, never deleted (%#)', async (form) => {
  const { sounds, read, write } = mod();
  await write(ogg('a', 300));
  writeFiles(sounds, { 'A.akb.bytes': 'mine', 'other.akb.bytes': 'mine too' });
  const { warnings } = await write(form('a', 300));
  expect(warnings).toEqual([expect.stringContaining('kept as StreamingAssets/A.akb.kept.bytes')]);
  expect(filesIn(sounds)).toEqual([
    'A.akb.kept.bytes',
    form === ogg ? 'a.ogg' : 'a.akb.bytes',
    'other.akb.bytes',
  ]);
  expect(String(read('A.akb.kept.bytes'))).toBe('mine');
});

test('it is put back if the mod cannot be replaced', () => {
  const { folder } = mod();
  writeFiles(folder, { 'a.akb.bytes': 'mine' });
  const fail = () => {
    throw new Error('locked');
  };
  expect(() => withoutCopies(folder, [{ path: 'a.akb.bytes', isOurSound: false }], fail)).toThrow(
    'locked',
  );
  expect(filesIn(folder)).toEqual(['a.akb.bytes']);
});

test('the game’s file list follows the mod, also when nothing else changes', async () => {
  const { folder, write } = mod();
  const list = () => readFileSync(join(folder, 'modfilelist.txt'), 'utf8');
  await write(ogg('A', 300));
  writeFiles(folder, { 'modfilelist.txt': 'old.ogg\n', 'FF9_Data/Mine.mes': '' });
  await write(ogg('A', 300));
  expect(list()).toBe('a.ogg\nmine.mes\n');
  await write(akb('A', 300));
  expect(list()).toBe('a.akb.bytes\nmine.mes\n');
});

test('folders that the disk spells otherwise become one, and lose nothing', async () => {
  const { folder, sounds, write, play } = mod();
  await write(ogg('Voices/a', 300));
  play('Voices/a');
  renameSync(join(sounds, 'Voices'), join(sounds, 'voices'));
  writeFiles(sounds, { 'voices/Mine/b.txt': 'mine' });
  renameSync(sounds, join(folder, 'streamingassets'));
  expect(await write(ogg('Voices/a', 400))).toMatchObject({ warnings: [] });
  expect(
    readdirSync(folder, { recursive: true })
      .map((path) => path.replaceAll('\\', '/'))
      .sort(),
  ).toEqual([
    '.cuebooth-export',
    'StreamingAssets',
    'StreamingAssets/Voices',
    'StreamingAssets/Voices/Mine',
    'StreamingAssets/Voices/Mine/b.txt',
    'StreamingAssets/Voices/a.ogg',
  ]);
});
