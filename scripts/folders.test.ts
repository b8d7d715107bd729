import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../electron/files/scratch.testing.ts';
import { filesUnder, fingerprint, replaceFiles } from './folders.js';

function fingerprintOf(files: Record<string, string>) {
  const folder = scratchFolder(files);
  return fingerprint(folder, filesUnder(folder, ''));
}

test('the same files written at another time are not a change', () => {
  expect(fingerprintOf({ 'a/b.ts': '1', 'c.ts': '2' })).toBe(
    fingerprintOf({ 'c.ts': '2', 'a/b.ts': '1' }),
  );
});

test.each([
  ['an edit', { 'a/b.ts': '2' }],
  ['a rename', { 'a/c.ts': '1' }],
  ['a new empty file', { 'a/b.ts': '1', 'c.ts': '' }],
  ['a removal', {}],
])('%s is a change', (_name, files) => {
  expect(fingerprintOf(files)).not.toBe(fingerprintOf({ 'a/b.ts': '1' }));
});

test('a new build replaces the old one and leaves no stale file', () => {
  const target = scratchFolder({ 'main.js': 'old', 'gone/stale.js': 'old' });
  replaceFiles(scratchFolder({ 'main.js': 'new', 'takes/added.js': 'new' }), target);
  expect(filesUnder(target, '')).toEqual(['main.js', join('takes', 'added.js')]);
  expect(readFileSync(join(target, 'main.js'), 'utf8')).toBe('new');
});
