import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../electron/files/scratch.testing.ts';
import { readJson, ROOT } from './checkout.js';
import { matchesLock } from './install.js';

const one = { version: '1.0.0' };

test.each([
  ['the same packages', { 'node_modules/a': one }, true],
  ['another version', { 'node_modules/a': { version: '1.0.1' } }, false],
  ['a new package', { 'node_modules/b': one }, false],
  ['a package that was deleted by hand', { 'node_modules/deleted': one }, false],
  ["another system's package", { 'node_modules/b': { ...one, optional: true } }, true],
])('with %s in the lock file, the install is current: %s', (_name, locked, current) => {
  const root = scratchFolder({
    'package-lock.json': JSON.stringify({ packages: { '': one, ...locked } }),
    'node_modules/.package-lock.json': JSON.stringify({
      packages: { 'node_modules/a': one, 'node_modules/deleted': one },
    }),
    'node_modules/a/package.json': '{}',
  });
  expect(matchesLock(root)).toBe(current);
});

test('a fresh clone needs an install', () => {
  expect(matchesLock(scratchFolder({ 'package-lock.json': '{"packages":{}}' }))).toBe(false);
});

describe('the lock file', () => {
  const { packages } = readJson(ROOT, 'package-lock.json');

  test.each([
    'ffmpeg-static',
    '@ffmpeg-installer/win32-x64',
    '@ffmpeg-installer/darwin-arm64',
    '@rolldown/binding-win32-x64-msvc',
    '@rolldown/binding-darwin-arm64',
    '@rolldown/binding-linux-x64-gnu',
  ])('keeps %s, which not every machine installs', (name) => {
    expect(packages[`node_modules/${name}`]).toMatchObject({ optional: true });
  });

  test('names no registry', () => {
    expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
  });

  test('has no install script that allowScripts leaves undecided', () => {
    const withScripts = Object.keys(packages)
      .filter((path) => path !== '' && packages[path].hasInstallScript)
      .map((path) => path.split('node_modules/').at(-1));
    expect(Object.keys(readJson(ROOT, 'package.json').allowScripts)).toEqual(
      expect.arrayContaining(withScripts),
    );
  });
});
