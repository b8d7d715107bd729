import { expect, test } from 'vitest';
import { memoryDisk } from '../disk.testing.ts';
import { english } from './languages.ts';
import { packOf } from './mods/mods.testing.ts';
import { eventOf, importFiles, PIP, TOWN } from './script.testing.ts';
import { stardew } from './stardew.ts';

const table = (length, text) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`k${at}`, text]));
const includes = [0, 1, 2].map((at) => ({ Action: 'Include', FromFile: `${at}.json` }));
const crowded = includes.map(({ FromFile }) => [
  `/mods/A/${FromFile}`,
  `{a:[${','.repeat(150_000)}]}`,
]);

test.each([
  ['over 16 MB', { [PIP]: new Uint8Array(2 ** 24 + 1) }],
  [
    '100,000 commands in one event',
    { [TOWN]: { '7/': eventOf('fork a', 'b/'.repeat(60_000)), a: 'c/'.repeat(60_000) } },
  ],
  ['over 400,000 values', { ...packOf('A', includes), ...Object.fromEntries(crowded) }],
])('the limit stops %s', (message, files) => {
  expect(() => importFiles(files, ['/'])).toThrow(message);
});

test('a text that tags would make endless is left out', () => {
  const Mon = '[LocalizedText Characters/Dialogue/Pip:Tue]'.repeat(3);
  const { lines } = importFiles({ [PIP]: { Mon, Tue: 'a'.repeat(100_000) } });
  expect(lines.map(({ entry }) => entry)).toEqual(['Tue']);
});

test('a long script is handed over asset by asset, with its rivals marked', () => {
  const text = JSON.stringify(table(500, '$c 0.5#Heads.#Tails.'));
  const disk = memoryDisk({ [PIP]: text, [PIP.replace('Pip', 'Zed')]: '{ "Mon": "Hi." }' });
  const parts = [];
  const handOver = (part) => parts.push(part);
  const rest = stardew.readScript({
    disk,
    paths: ['/'],
    language: english,
    handOver,
    progress() {},
  });
  expect(
    [...parts, rest].map(({ scenes, lines }) => [scenes.map(({ id }) => id), lines.length]),
  ).toEqual([
    [['Characters/Dialogue/Pip'], 1000],
    [['Characters/Dialogue/Zed'], 1],
  ]);
  expect(parts[0].lines[0].address.rivals).toEqual(['Characters/Dialogue/Pip:k0#0~not-chance']);
});
