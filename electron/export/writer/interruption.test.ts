import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeFiles } from '../../files/scratch.testing.ts';
import { jobContext } from '../../jobs/job-context.ts';
import { audio, contentsOf, studio, text } from './export.testing.ts';

const OLD = [audio('a/1.ogg', 440), audio('a/2.ogg', 660), text('gone'), text('edited')];
const NEW = [audio('a/1.ogg', 440), audio('a/2.ogg', 880), text('added'), text('edited')];

function exportInProcess(input, cwd = undefined) {
  const script = join(import.meta.dirname, 'export-process.testing.ts');
  return spawnSync(process.execPath, [script], { input: serialize(input), encoding: 'utf8', cwd });
}

async function exportedStudio() {
  const it = studio({ 'mods/Voices/a/notes': 'mine' });
  await it.write(OLD);
  writeFiles(it.folder, { edited: 'my edit' });
  return it;
}

test('SIGKILL leaves the old mod or the new one, and the next export clears up', async () => {
  const whole = await exportedStudio();
  const before = contentsOf(whole.folder);
  const changes = JSON.parse(exportInProcess({ order: whole.order(NEW) }).stdout);
  const after = contentsOf(whole.folder);
  expect(after).toMatchObject({ 'a/notes': 'mine', 'edited.kept': 'my edit', added: 'planned' });

  const swap = changes.findIndex((name, i) => name === 'rename' && changes[i + 1] === 'rename');
  const seeded = await fc.sample(fc.noBias(fc.nat(changes.length - 1)), { seed: 2, numRuns: 6 });
  for (const killAt of new Set([swap, swap + 1, swap + 2, ...seeded])) {
    const { root, folder, order, write } = await exportedStudio();
    expect(exportInProcess({ order: order(NEW), killAt })).toMatchObject({
      stdout: '',
      stderr: '',
    });
    expect(contentsOf(folder)).toEqual(killAt <= swap + 1 ? before : after);
    await write(NEW);
    expect(contentsOf(folder)).toEqual(after);
    expect(readdirSync(join(root, 'mods'))).toEqual(['Voices']);
  }
});

test('a mod that a power cut left under its other name is put back first', async () => {
  const { root, folder, write } = await exportedStudio();
  mkdirSync(join(root, 'mods/.Voices.cuebooth'));
  renameSync(folder, join(root, 'mods/.Voices.cuebooth/previous'));
  expect(await write(NEW)).toMatchObject({ removed: 1 });
  expect(contentsOf(folder)).toMatchObject({ 'a/notes': 'mine', 'edited.kept': 'my edit' });
  expect(readdirSync(join(root, 'mods'))).toEqual(['Voices']);
});

test('what reached the old mod just before the swap moves to the new one', async () => {
  const { root, folder, write } = studio();
  await write([text('a'), text('b')]);
  const old = join(root, 'old');
  renameSync(folder, old);
  await write([text('a', 'new')]);
  writeFiles(old, { a: 'late edit', 'c/d': 'late file', e: 'saved again' });
  writeFiles(folder, { e: 'saved' });
  mkdirSync(join(old, 'empty'));
  mkdirSync(join(root, 'mods/.Voices.cuebooth'));
  renameSync(old, join(root, 'mods/.Voices.cuebooth/previous'));

  expect((await write([text('a', 'new')])).warnings).toHaveLength(2);
  rmSync(join(folder, '.cuebooth-export'));
  expect(contentsOf(folder)).toEqual({
    a: 'new',
    'a.kept': 'late edit',
    'c/d': 'late file',
    e: 'saved',
    'e.kept': 'saved again',
  });
  expect(existsSync(join(folder, 'empty'))).toBe(true);
});

test('cancelling leaves the old mod and nothing else', async () => {
  const { root, write } = await exportedStudio();
  const before = contentsOf(join(root, 'mods'));
  const cancel = new AbortController();
  const job = jobContext(cancel.signal, (_done, _total, label) => {
    if (label === 'Encoding audio') cancel.abort();
  });
  const many = Array.from({ length: 80 }, (_, i) => audio(`${i}.ogg`, 200 + i));
  await expect(write(many, { zip: true }, job)).rejects.toMatchObject({ name: 'AbortError' });
  expect(contentsOf(join(root, 'mods'))).toEqual(before);
  expect(readdirSync(join(root, 'mods'))).toEqual(['Voices']);
});

test('a disk without hard links and a passing lock do not stop an export', async () => {
  const { root, folder, order } = await exportedStudio();
  const time = () => statSync(join(folder, 'a/1.ogg')).mtimeMs;
  const before = time();
  const failing = { link: Infinity, rename: 3 };
  expect(exportInProcess({ order: order(NEW), failing }).status).toBe(0);
  expect(Object.keys(contentsOf(folder)).join()).toBe(
    '.cuebooth-export,a/1.ogg,a/2.ogg,a/notes,added,edited,edited.kept',
  );
  expect(time()).toBeCloseTo(before, 1);
  expect(readdirSync(join(root, 'mods'))).toEqual(['Voices']);
});

test.skipIf(process.platform === 'win32')('a terminal in the mod folder stays in it', async () => {
  const { root, folder, order } = await exportedStudio();
  const { ino } = statSync(folder);
  expect(exportInProcess({ order: order(NEW, { folder: '.', zip: true }) }, folder).status).toBe(0);
  expect(statSync(folder).ino).toBe(ino);
  expect(contentsOf(folder)).toMatchObject({ 'a/notes': 'mine', added: 'planned' });
  expect(readdirSync(join(root, 'mods')).sort()).toEqual(['Voices', 'Voices.zip']);
});
