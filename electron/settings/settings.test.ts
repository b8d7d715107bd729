import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../files/scratch.testing.ts';
import { Settings } from './settings.ts';

test('one bad value does not cost the others, and unknown keys are kept', () => {
  const folder = scratchFolder({ 'settings.json': '\uFEFF{"name":"Ann","theme":7,"future":1}' });
  const settings = new Settings(folder);
  expect(settings.preferences).toMatchObject({ name: 'Ann', theme: 'dark' });
  settings.update({ theme: 'light' });
  expect(JSON.parse(readFileSync(join(folder, 'settings.json'), 'utf8'))).toEqual({
    name: 'Ann',
    theme: 'light',
    future: 1,
  });
});

test('a damaged file is set aside before it is replaced', () => {
  const folder = scratchFolder({ 'settings.json': '{"name":"An' });
  new Settings(folder).update({ name: 'Bo' });
  expect(readFileSync(join(folder, 'settings.json.damaged'), 'utf8')).toBe('{"name":"An');
  expect(new Settings(folder).preferences.name).toBe('Bo');
});

test('a project that is opened again moves to the top and keeps its mod folder', () => {
  const settings = new Settings(scratchFolder());
  settings.remember({ folder: '/a', name: 'A', game: 'ff9', modFolder: '/mod' });
  settings.remember({ folder: '/b', name: 'B', game: 'ff9' });
  settings.remember({ folder: '/a', name: 'A', game: 'ff9' });
  expect(settings.recent).toMatchObject([{ folder: '/a', modFolder: '/mod' }, { folder: '/b' }]);
});
