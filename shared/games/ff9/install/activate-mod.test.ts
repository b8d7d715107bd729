import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withModActive } from './activate-mod.ts';

function activated(ini, name = 'Ours', encoding = 'latin1') {
  const bytes = withModActive('/ff9/Memoria.ini', Buffer.from(ini, encoding), name);
  return bytes && Buffer.from(bytes).toString(encoding);
}

test.each([
  ['an empty list', '[Mod]\nFolderNames = \nX = 1', '[Mod]\nFolderNames = "Ours"\nX = 1'],
  ['an empty name', '[Mod]\rFolderNames=""\r', '[Mod]\rFolderNames="Ours"\r'],
  [
    'a comment that names the mod',
    '[Mod]\r\n;FolderNames = "Ours"\r\n\tFolderNames = "A","B" ; "Ours" caf\xe9\n',
    '[Mod]\r\n;FolderNames = "Ours"\r\n\tFolderNames = "Ours", "A","B" ; "Ours" caf\xe9\n',
  ],
  ['no key', '[Mod] ; x\r\n[Font]\r\n', '[Mod] ; x\r\nFolderNames = "Ours"\r\n[Font]\r\n'],
  ['no section', '[A]\nFolderNames = 1', '[A]\nFolderNames = 1\n[Mod]\nFolderNames = "Ours"\n'],
  ['a section that Memoria ignores', '[mod]\n', '[mod]\n[Mod]\nFolderNames = "Ours"\n'],
  ['nothing', '', '[Mod]\r\nFolderNames = "Ours"\r\n'],
  [
    'the key twice',
    '[Mod]\nFolderNames = "Ours"\n[B]\n[Mod]\nFolderNames = "A"\n',
    '[Mod]\nFolderNames = "Ours"\n[B]\n[Mod]\nFolderNames = "Ours", "A"\n',
  ],
  [
    'a UTF-8 mark',
    '\xef\xbb\xbf[Mod]\nFolderNames = "\xc3\xa9"',
    '\xef\xbb\xbf[Mod]\nFolderNames = "Ours", "\xc3\xa9"',
  ],
  [
    'a ranking without the mod',
    '[Mod]\nPriorities = "Off", "A"\nFolderNames = "A"\n',
    '[Mod]\nPriorities = "Ours", "Off", "A"\nFolderNames = "Ours", "A"\n',
  ],
  [
    'a ranking with the mod in the middle',
    '[Mod]\nFolderNames = "A/HD", "A", "B"\nPriorities = "A", "Ours", "B"\n',
    '[Mod]\nFolderNames = "A/HD", "A", "Ours", "B"\nPriorities = "A", "Ours", "B"\n',
  ],
  [
    'a ranking with the mod last',
    '[Mod]\nFolderNames = "A" ;\nPriorities = "A", "Ours"\n',
    '[Mod]\nFolderNames = "A", "Ours" ;\nPriorities = "A", "Ours"\n',
  ],
])('a Memoria.ini with %s gains the mod once, and loses no byte', (_, before, after) => {
  expect(activated(before)).toBe(after);
  expect(activated(after, 'OURS')).toBeNull();
});

test('a name is written in the encoding in which Memoria reads the file', () => {
  expect(activated(';\xe9\n[Mod]\nFolderNames = ', 'Été')).toBe(
    ';\xe9\n[Mod]\nFolderNames = "\xc3\x89t\xc3\xa9"',
  );
  expect(activated('[Mod]\nFolderNames = "Voilà"', 'VOILÀ', 'utf8')).toBeNull();
  const [before, after] = ['"声"', '"Été", "声"'].map(
    (list) => `\uFEFF[Mod]\nFolderNames = ${list}`,
  );
  expect(activated(before, 'Été', 'utf16le')).toBe(after);
  const big = (text) => Buffer.from(text, 'utf16le').swap16().toString('latin1');
  expect(activated(big(before), 'Été')).toBe(big(after));
});

test('a file or a list that Memoria cannot read is refused', () => {
  expect(() => activated('[Mod]\nFolderNames = A, B')).toThrow('FolderNames = "One", "Two"');
  expect(() => activated('[Mod]\n', 'Ours', 'utf16le')).toThrow('Save it as UTF-8');
});

test('in any file, the mod is switched on by insertion alone and once, or the file is named', async () => {
  const rows = ['[Mod]', '[Font]', 'FolderNames = ', 'Priorities=', '"A"', '""', '"Ours"'];
  const piece = fc.constantFrom(...rows, ', ', '"', ';', '=', ' ', '\xe9', '\n', '\r\n', '\n');
  const start = fc.constantFrom('', '[Mod]\nFolderNames = ', '[Mod]\nPriorities = ');
  await fc.assert(
    fc.property(start, fc.array(piece), (head, pieces) => {
      const before = head + pieces.join('');
      let after;
      try {
        after = activated(before) ?? before;
      } catch (error) {
        expect(error).toMatchObject({ name: 'Refusal', message: expect.stringContaining('/ff9/') });
        return;
      }
      const kept = [...after].reduce((at, letter) => (letter === before[at] ? at + 1 : at), 0);
      expect([kept, after.includes('"Ours"'), activated(after)]).toEqual([
        before.length,
        true,
        null,
      ]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
