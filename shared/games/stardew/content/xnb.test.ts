import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Refusal } from '../../../refusal.ts';
import { memoryDisk } from '../../disk.testing.ts';
import { importFiles, languageOf } from '../script.testing.ts';
import { stardew } from '../stardew.ts';
import { xnbOf } from './xnb.testing.ts';
import { readXnb } from './xnb.ts';

const entries = [
  ['Mon', 'Café? 猫 🐈'],
  ['12', 'Twelve.'],
  ['3', ''],
  ['__proto__', 'Odd.'],
];

describe.each(['plain', 'lz4', 'lzx'])('a file packed as %s', (packing) => {
  test('gives its entries in order, and prints nothing', () => {
    const printers = [vi.spyOn(console, 'log'), vi.spyOn(console, 'info')];
    expect([...readXnb(xnbOf(entries, packing))]).toEqual(entries);
    for (const printer of printers) expect(printer).not.toHaveBeenCalled();
  });

  test('may be longer than the 64 KiB window', () => {
    const many = Array.from({ length: 700 }, (_, at) => [`key${at}`, `${at} `.repeat(30)]);
    expect([...readXnb(xnbOf(many, packing))]).toEqual(many);
  });

  test('is read or refused whichever of its bytes are damaged', async () => {
    const whole = xnbOf(entries, packing);
    const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1 });
    const property = fc.property(damage, (changes) => {
      const bytes = whole.slice();
      for (const [at, byte] of changes) bytes[at] = byte;
      try {
        expect(readXnb(bytes)).toBeInstanceOf(Map);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 100 });
  });
});

test.each([
  ['a cut file', xnbOf(entries).slice(0, -9), 'its length is not the one that it states'],
  ['a huge claim', xnbOf(entries).fill(0x7f, 10, 14), 'claims to hold over 8 MB'],
  ['another type', xnbOf(entries, 'lzx', 'System.Int32'), 'does not hold keys with their text'],
  ['text', Buffer.from('{ "Mon": "A long hello." }'), 'not an XNB file'],
])('%s is refused', (_, bytes, message) => {
  expect(() => readXnb(bytes)).toThrow(message);
});

describe('the game folder', () => {
  const game = {
    '/game/Content/Characters/Abigail.xnb': 'an image',
    '/game/Content/Maps/Town.xnb': 'a map',
    '/game/Content/Characters/Dialogue/Pip.xnb': xnbOf([['Mon', 'en']]),
    ...Object.fromEntries(
      stardew.languages
        .slice(1)
        .map(({ code }) => [
          `/game/Content/Characters/Dialogue/Pip.${code}.xnb`,
          xnbOf([['Mon', code]]),
        ]),
    ),
    '/game/Content (unpacked)/Characters/Dialogue/Pip.json': '{ "Mon": "Old." }',
    '/game/Mods/Odo/manifest.json': '{}',
    '/game/Mods/Odo/content.json': '{}',
  };

  test.each(stardew.languages.map(({ code }) => code))(
    'is read in %s, without its mods',
    (code) => {
      const { lines, problems } = importFiles(game, ['/game'], code);
      expect(lines.map(({ text }) => text)).toEqual([code]);
      expect(problems).toEqual([
        {
          severity: 'warning',
          file: '/game/Mods',
          message: expect.stringContaining('Mods were not imported'),
        },
      ]);
    },
  );

  test.each(['/game', '/game/Content', '/game/Content/Characters/Dialogue/Pip.xnb'])(
    '%s opens no image or map',
    (path) => {
      const disk = memoryDisk(game);
      const read = vi.spyOn(disk, 'read');
      stardew.readScript({ disk, paths: [path], language: languageOf('en'), progress() {} });
      expect(read.mock.calls.flat()).toEqual(['/game/Content/Characters/Dialogue/Pip.xnb']);
    },
  );

  test('is found inside the app on a Mac', () => {
    const files = {
      '/app/Contents/Resources/Content/Characters/Dialogue/Pip.xnb': xnbOf([['Mon', 'Hi.']]),
      '/app/Contents/MacOS/Mods/Odo/manifest.json': '{}',
    };
    for (const path of ['/app', '/app/Contents/MacOS']) {
      expect(importFiles(files, [path])).toMatchObject({
        lines: [{ text: 'Hi.' }],
        problems: [{ file: '/app/Contents/MacOS/Mods' }],
      });
    }
  });
});
