import { expect, test } from 'vitest';
import { mes, read, texts } from '../script.testing.ts';

test('each [STRT= takes the next ID, with or without [ENDN]', () => {
  const script = read({ '/4.mes': 'junk[STRT=1,1]A[TIME=30][STRT=1,1][ENDN][STRT=1,1]C[ENDN]' });
  expect(texts(script)).toEqual([
    ['4/0', 'A'],
    ['4/2', 'C'],
  ]);
  expect(script).toMatchObject({
    entryCount: 3,
    coverage: [{ origin: '4', entries: null }],
    problems: [],
  });
  expect(script.lines[0].source).toBe('[STRT=1,1]A[TIME=30]');
});

test('a file with [TXID] speaks only for its own messages', () => {
  const script = read({ '/4.mes': `${mes('A')}[TXID=200]${mes('B', '')}` });
  expect(texts(script)).toEqual([
    ['4/0', 'A'],
    ['4/200', 'B'],
  ]);
  expect(script.coverage).toEqual([{ origin: '4', entries: ['0', '200', '201'] }]);
});

test('a single file finds its fragment in any letter case, one level deep', () => {
  const script = read(
    { '/f/4.mes': `[LOADMES=Mog]${mes('C')}`, '/f/MOG.MES': `${mes('A', 'B')}[LOADMES=Mog]` },
    { paths: ['/f/4.mes'] },
  );
  expect(texts(script)).toEqual([
    ['4/0', 'A'],
    ['4/1', 'B'],
    ['4/2', 'C'],
  ]);
  expect(script.problems).toEqual([]);
});

test.each([
  ['[LOADMES=Gone]', 'Gone.mes'],
  ['[TXID=two]', '[TXID=two]'],
])('after %s no ID is guessed until the next [TXID]', (tag, named) => {
  const script = read({ '/4.mes': `${mes('A')}${tag}${mes('B')}[TXID=9]${mes('C')}` });
  expect(texts(script)).toEqual([
    ['4/0', 'A'],
    ['4/9', 'C'],
  ]);
  expect(script.coverage).toEqual([{ origin: '4', entries: ['0', '9'] }]);
  expect(script.problems).toEqual([
    { severity: 'error', file: '/4.mes', message: expect.stringContaining(named) },
  ]);
});

test('a file that is cut short does not speak for the messages that it lost', () => {
  const script = read({ '/4.mes': `${mes('A')}[STRT=1,1]Hal` });
  expect(script.coverage).toEqual([{ origin: '4', entries: ['0', '1'] }]);
  expect(script.problems).toMatchObject([{ severity: 'warning' }]);
});

const twoMods = {
  '/a/4.mes': `${mes('A', 'B')}[LOADMES=Mog]`,
  '/a/Mog.mes': mes('Old'),
  '/b/4.mes': `[TXID=1]${mes('New')}`,
  '/b/Mog.mes': mes('Kupo'),
};

test('later paths win, for each message and each fragment', () => {
  const script = read(twoMods, { paths: ['/a', '/b'] });
  expect(texts(script)).toEqual([
    ['4/0', 'A'],
    ['4/1', 'New'],
    ['4/2', 'Kupo'],
  ]);
  expect(script).toMatchObject({ coverage: [{ origin: '4', entries: null }], problems: [] });
});

test('mods that disagree inside one chosen folder are pointed out', () => {
  expect(read(twoMods).problems).toEqual([
    { severity: 'warning', file: '/b/4.mes', message: expect.stringContaining('/a/4.mes') },
  ]);
});

const clean = mes('Zoé\n“Café?”\n[CHOO]Yes\nNo');
const utf16 = (text) => new Uint8Array(Buffer.from(text, 'utf16le'));

test.each([
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['CR', clean.replaceAll('\n', '\r')],
  ['a BOM and a last line end', `\uFEFF${clean}\n`],
  ['UTF-16', utf16(`\uFEFF${clean}`)],
  ['UTF-16 with no BOM', utf16(clean)],
  ['decomposed accents', clean.normalize('NFD')],
])('a file with %s reads like a clean one', (_, content) => {
  expect(read({ '/4.mes': content })).toEqual(read({ '/4.mes': clean }));
});

test('a legacy code page is read, with a warning', () => {
  const script = read({ '/4.mes': new Uint8Array(Buffer.from(mes('Café'), 'latin1')) });
  expect(texts(script)).toEqual([['4/0', 'Café']]);
  expect(script.problems[0].message).toContain('windows-1252');
});
