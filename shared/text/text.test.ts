import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from './decode.ts';
import { fileNameFrom } from './file-name.ts';
import { rowsOf } from './rows.ts';

const TEXT = '{"a": "café “au lait”"}';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16 LE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16 BE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 BE', Buffer.from(TEXT, 'utf16le').swap16()],
])('%s is read without assuming anything', (_, bytes) => {
  expect(decodeText(bytes, 'windows-1252')).toEqual({ text: TEXT, assumedEncoding: null });
});

test("other text is read in the language's code page, and says so", () => {
  expect(decodeText(Uint8Array.of(0x93, 0xe9, 0x94), 'windows-1252')).toEqual({
    text: '“é”',
    assumedEncoding: 'windows-1252',
  });
});

test('one damaged byte does not garble the rest of a UTF-8 file', () => {
  const bytes = Buffer.concat([Buffer.from('“é” “à” “ç” “ô” '), Uint8Array.of(0xff)]);
  expect(decodeText(bytes, 'windows-1252')).toEqual({
    text: '“é” “à” “ç” “ô” ÿ',
    assumedEncoding: 'UTF-8 with damaged characters',
  });
});

test.each([
  ['one accent', 'Zoë Voiced '],
  ['a byte-order mark', '\uFEFFПи '],
])('%s is enough to outweigh a stray byte', (_, text) => {
  const bytes = Buffer.concat([Buffer.from(text), Uint8Array.of(0xe9)]);
  expect(decodeText(bytes, 'windows-1252').text).toBe(`${text.replace('\uFEFF', '')}é`);
});

test('letters from the code page are read among UTF-8, and half a character stays damaged', () => {
  const bytes = Buffer.concat([
    Buffer.from('“😀é” “à” '),
    Buffer.from('e7e36f20c3a99420e280', 'hex'),
  ]);
  expect(decodeText(bytes, 'windows-1252').text).toBe('“😀é” “à” ção é” \uFFFD');
});

test.each([
  ['windows-1252', '84537061df93', '„Spaß“'],
  ['gbk', 'c3bbd3d0', '没有'],
])('%s that is partly UTF-8 by chance keeps its code page', (encoding, hex, text) => {
  expect(decodeText(Buffer.from(hex, 'hex'), encoding).text).toBe(text);
});

test('any text comes back from each form of Unicode, and any bytes give some text', async () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), fc.uint8Array(), (text, noise) => {
    const marked = `\uFEFF{${text}`;
    const wide = () => Buffer.from(marked, 'utf16le');
    for (const bytes of [Buffer.from(`{${text}`), Buffer.from(marked), wide(), wide().swap16()]) {
      expect(decodeText(bytes, 'gbk')).toEqual({ text: `{${text}`, assumedEncoding: null });
    }
    expect(decodeText(noise, 'shift_jis').text.length).toBeLessThanOrEqual(noise.length);
  });
  await fc.assert(property, { seed: 1 });
});

test('any rows come back, whatever their line ends', async () => {
  const rows = fc.array(fc.string(), { minLength: 1 });
  const property = fc.property(rows, fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'), (all, end) => {
    expect([...rowsOf(all.join(end))]).toEqual(all);
  });
  await fc.assert(property, { seed: 1 });
});

test.each([
  ['Tom & Jerry: <Voices>?', 'Tom & Jerry Voices'],
  ['../../up', 'up'],
  ['Голоси 日本.', 'Голоси 日本'],
  ['con', '_con'],
  ['NUL.txt', '_NUL.txt'],
  ['aux .txt', '_aux .txt'],
  ['???', 'fallback'],
])('%j is the file name %j', (text, name) => {
  expect(fileNameFrom(text, 'fallback')).toBe(name);
});
