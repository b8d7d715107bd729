import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../../files/scratch.testing.ts';
import { jobContext } from '../../jobs/job-context.ts';
import { audio, contentsOf, filesIn, refusal, studio, text } from './export.testing.ts';
import { sha256 } from './fingerprints.ts';

const RECORD = '.cuebooth-export';

test('files that left the plan go, and foreign files, folders and links stay', async () => {
  const { root, folder, write } = studio({ 'mods/Voices/a/notes': 'mine', 'art/cover': 'art' });
  await write([text('a/1'), text('b/c/2'), text('3')]);
  fs.mkdirSync(join(folder, 'a/empty'));
  fs.symlinkSync(join(root, 'art'), join(folder, 'art'), 'junction');
  expect(await write([text('3')])).toMatchObject({ written: 0, unchanged: 1, removed: 2 });
  expect(fs.readdirSync(folder).sort()).toEqual([RECORD, '3', 'a', 'art']);
  expect(fs.readdirSync(join(folder, 'a')).sort()).toEqual(['empty', 'notes']);
  expect(fs.lstatSync(join(folder, 'art')).isSymbolicLink()).toBe(true);
  expect(contentsOf(join(folder, 'art'))).toEqual({ cover: 'art' });
  expect(fs.readdirSync(join(root, 'mods'))).toEqual(['Voices']);
});

test('files made during an export survive', async () => {
  const { folder, write } = studio();
  await write([text('a')]);
  const job = jobContext(undefined, (_done, _total, label) => {
    if (label !== 'Putting the mod in place') writeFiles(folder, { [label]: 'mine' });
  });
  await write([audio('a.ogg', 440)], {}, job);
  expect(filesIn(folder)).toEqual([RECORD, 'Checking takes', 'Encoding audio', 'a.ogg']);
});

test.each(['a/b.ini', 'A/B.INI', 'a', 'a/b.ini/inner'])(
  'a foreign %s is in the way',
  async (path) => {
    const { root, write } = studio({ [`mods/Voices/${path}`]: 'mine' });
    await expect(write([text('a/b.ini'), text('c')])).rejects.toMatchObject(refusal('in the way'));
    expect(contentsOf(join(root, 'mods'))).toEqual({ [`Voices/${path}`]: 'mine' });
  },
);

test('an edited file is kept each time, whether or not it is still planned', async () => {
  const { folder, write } = studio();
  await write([text('a.ini')]);
  writeFiles(folder, { 'a.ini': 'first edit' });
  expect((await write([text('a.ini')])).warnings).toEqual([expect.stringContaining('a.kept.ini')]);
  expect(contentsOf(folder)['a.ini']).toBe('planned');
  writeFiles(folder, { 'a.ini': 'second edit' });
  expect((await write([])).warnings).toEqual([expect.stringContaining('a.kept-2.ini')]);
  expect(contentsOf(folder)).toEqual({
    [RECORD]: expect.any(String),
    'a.kept.ini': 'first edit',
    'a.kept-2.ini': 'second edit',
  });
});

test('damaged and deleted audio is restored', async () => {
  const { folder, write } = studio();
  const files = [audio('a.ogg', 440), audio('b.ogg', 660)];
  await write(files);
  const before = contentsOf(folder);
  writeFiles(folder, { 'a.ogg': 'damaged' });
  fs.rmSync(join(folder, 'b.ogg'));
  await write(files);
  expect(contentsOf(folder)).toEqual({ ...before, 'a.kept.ogg': 'damaged' });
});

test('a planned file may become a folder, a folder a file, and change its case', async () => {
  const { folder, write } = studio();
  await write([text('a'), text('b/c'), text('us/d')]);
  expect((await write([text('a/b'), text('b'), text('US/d')])).warnings).toEqual([]);
  expect(filesIn(folder)).toEqual([RECORD, 'US/d', 'a/b', 'b']);
});

test('a record cannot reach outside its folder', async () => {
  const { root, folder, write } = studio({ 'mods/other/file': 'mine' });
  const entry = { hash: sha256('mine'), recipe: '' };
  const paths = ['../other/file', join(root, 'mods/other/file'), 'link/file'];
  const files = paths.map((path) => [path, entry]);
  writeFiles(folder, { [RECORD]: JSON.stringify({ cuebooth: 1, files }) });
  fs.symlinkSync(join(root, 'mods/other'), join(folder, 'link'), 'junction');
  expect(await write([text('a')])).toMatchObject({ removed: 0 });
  expect(contentsOf(join(root, 'mods/other'))).toEqual({ file: 'mine' });
});

test('a damaged record is named', async () => {
  const { write } = studio({ [`mods/Voices/${RECORD}`]: '{', 'mods/Voices/!a': '' });
  await expect(write([text('!a')])).rejects.toMatchObject(refusal('export is damaged'));
});

test.each([
  ['.', "project's own folder"],
  ['project', "project's own folder"],
  ['project/takes', 'own data'],
  ['project/Backups/mod', 'own data'],
  ['file', 'it is a file'],
  ['file/mod', 'part of the path is a file'],
  ['documents', 'hundreds of files'],
])('the folder %s is refused', async (path, cause) => {
  const many = Array.from({ length: 250 }, (_, i) => [`documents/${i}`, '']);
  const { root, write } = studio({ file: '', ...Object.fromEntries(many) });
  await expect(write([text('a')], { folder: join(root, path) })).rejects.toMatchObject(
    refusal(cause),
  );
});

test.each(['project/mod', 'project-mod', 'new/parents/Мод 100%'])('%s is fine', async (path) => {
  const { root, write } = studio();
  await write([audio('a.ogg', 440)], { folder: join(root, path) });
  expect(filesIn(join(root, path))).toEqual([RECORD, 'a.ogg']);
});

test('a linked mod folder stays a link, even before its target exists', async () => {
  const { root, write } = studio();
  const folder = join(root, 'link');
  fs.symlinkSync(join(root, 'game/mod'), folder, 'junction');
  await write([text('a')], { folder });
  await write([text('b')], { folder });
  expect(fs.lstatSync(folder).isSymbolicLink()).toBe(true);
  expect(filesIn(join(root, 'game'))).toEqual([`mod/${RECORD}`, 'mod/b']);
});

test.each(
  [['../a'], ['/a'], ['C:/a'], ['a\\b'], ['a//b'], ['a.'], ['b/NUL.ogg'], [RECORD]].concat([
    ['a', 'A'],
    ['a', 'a/b'],
    ['a/b', 'a'],
    ['us/a', 'US/b'],
  ]),
)('a plan with %s is refused', async (...paths) => {
  const { folder, write } = studio();
  await expect(write(paths.map((path) => text(path)))).rejects.toMatchObject(
    refusal('cannot hold'),
  );
  expect(fs.existsSync(folder)).toBe(false);
});

test('exports to one folder take turns', async () => {
  const { root, folder, write } = studio();
  const plans = [440, 660, 880].map((hertz) => [audio(`${hertz}.ogg`, hertz)]);
  const results = await Promise.all(plans.map((files) => write(files)));
  expect(results.map(({ removed }) => removed).sort()).toEqual([0, 1, 1]);
  expect(filesIn(folder)).toHaveLength(2);
  expect(fs.readdirSync(join(root, 'mods'))).toEqual(['Voices']);
});
