import { expect, test } from 'vitest';
import { decodeText } from './decode.ts';
import { fileNameFrom } from './file-name.ts';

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
    text: '“é” “à” “ç” “ô” \uFFFD',
    assumedEncoding: 'UTF-8 with damaged characters',
  });
});

test.each([
  ['Tom & Jerry: <Voices>?', 'Tom & Jerry Voices'],
  ['../../up', 'up'],
  ['Голоси 日本.', 'Голоси 日本'],
  ['con', '_con'],
  ['NUL.txt', '_NUL.txt'],
  ['???', 'fallback'],
])('%j is the file name %j', (text, name) => {
  expect(fileNameFrom(text, 'fallback')).toBe(name);
});
