import { expect, test } from 'vitest';
import { edit, packOf } from '../mods/mods.testing.ts';
import { importFiles, PIP } from '../script.testing.ts';
import { planWith } from './pack.testing.ts';
import { isOlder } from './versions.ts';

const packId = (id) => ({ type: 'pack-id', key: 'pack', value: { id } });
const updateKeys = (...keys) => ({ type: 'update-keys', key: 'pack', value: { keys } });
const dependency = (key, minimumVersion = '', required = true) => ({
  type: 'dependency',
  key,
  value: { minimumVersion, required },
});
const source = (key, name) => ({ type: 'source-pack', key, value: { name } });

test('the manifest has the fixed ID, the update keys and every dependency once', () => {
  const items = [
    packId('Ann.First'),
    updateKeys('Nexus:12', 'GitHub:ann/voices @pip'),
    source('Bo.Pip', 'Pip'),
    source('Bo.Moth', 'Moth'),
    dependency('bo.pip', 'v1.2'),
    dependency('Cy.Portraits', '', false),
    dependency('ichortower.VoxBox', '0.8.0-beta', false),
  ];
  const { manifest, warnings } = planWith([], {}, { items, details: { name: 'Renamed' } });
  expect(manifest).toMatchObject({
    Name: 'Renamed',
    UniqueID: 'Ann.First',
    UpdateKeys: ['Nexus:12', 'GitHub:ann/voices @pip'],
  });
  expect(manifest.Dependencies).toEqual([
    { UniqueID: 'ichortower.VoxBox', MinimumVersion: '0.8.0-beta', IsRequired: true },
    { UniqueID: 'Bo.Pip', MinimumVersion: '1.2.0', IsRequired: true },
    { UniqueID: 'Bo.Moth', IsRequired: true },
    { UniqueID: 'Cy.Portraits', IsRequired: false },
  ]);
  expect(warnings).toEqual([]);
});

test.each([
  ['error', 'the ID "Ann Pip"', { items: [packId('Ann Pip')] }],
  ['error', 'the ID of a mod that it depends on', { items: [source('ann.pipvoiced', 'Pip')] }],
  ['error', 'depends on "Zoë.Pip"', { items: [dependency('Zoë.Pip')] }],
  ['error', '"latest" as the oldest version', { items: [dependency('Bo.Pip', 'latest')] }],
  [undefined, 'the key "nexusmods.com/12"', { items: [updateKeys('nexusmods.com/12')] }],
  [undefined, 'starts with a dot', { folderName: '.Voices' }],
])('a fault of severity %s names %s', (severity, words, request) => {
  expect(planWith([], {}, request).warnings).toEqual([
    { severity, line: null, message: expect.stringContaining(words) },
  ]);
});

function planMod(When, moreItems = () => []) {
  const changes = [edit('Characters/Dialogue/Pip', { Mon: 'Snow.' }, When)];
  const files = { [PIP]: { Mon: 'Sun.' }, ...packOf('A', changes) };
  const { lines, items } = importFiles(files, ['/content', '/mods']);
  const clips = Object.fromEntries(lines.map(({ id, text }) => [id, text]));
  const { key } = items.find(({ type }) => type === 'source-pack');
  const { warnings } = planWith(lines, clips, { items: [...items, ...moreItems(key)] });
  return warnings.map(({ message }) => message);
}

test('a condition that Content Patcher cannot read is reported, and a sound one is not', () => {
  expect(planMod({ 'Query: {{Yeer}} > 1': true })).toEqual([
    expect.stringContaining('the token Yeer, which it does not know'),
  ]);
  expect(planMod({ 'Query: {{Year}} > 1': true, 'Cy.Core/Mood': 'glad' })).toEqual([]);
});

test('making a mod that replaces text optional is warned about', () => {
  expect(planMod({ Season: 'winter' }, (id) => [dependency(id, '', false)])).toEqual([
    expect.stringContaining('is optional'),
  ]);
});

test('the credits name the cast', () => {
  const { files } = planWith([], {}, { credits: [{ name: 'Bo', characters: ['Pip'] }] });
  expect(files.find(({ path }) => path === 'credits.txt').text).toContain('Bo: Pip');
});

test.each([
  ['2.9.0', '2.10.0', true],
  ['2.9', '2.9.0', false],
  ['0.8.0-beta', '0.8.0', true],
  ['0.8.0', '0.8.0-beta', false],
  ['1.0.0-beta.2', '1.0.0-beta.10', true],
  ['1.0.0', '', false],
])('%s is older than %s: %s', (version, other, expected) => {
  expect(isOlder(version, other)).toBe(expected);
});
