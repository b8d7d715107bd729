import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../../refusal.ts';
import { soupOf } from '../../soup.testing.ts';
import { parseJsonFile } from './lenient-json.ts';

const parse = (text) => parseJsonFile({ text, assumedEncoding: null });

test.each([
  ['// note\n{ /* note */ "a": "x // y", }', [['a', 'x // y']]],
  ["{ a_1: 'it\\'s \"so\"' }", [['a_1', 'it\'s "so"']]],
  ['{ "a": "one\r\n\ttwo\\u00e9\\n" }', [['a', 'one\r\n\ttwoé\n']]],
  ['{ "a": [1, , 2] }', [['a', [1, null, 2]]]],
  ['{ “a”: “x” }', [['a', 'x']]],
  ['{ "a": "“x”" }', [['a', '“x”']]],
  [
    '{ "b": 1, "14": [true, null,], "b": -2.5, "__proto__": "x" }',
    [
      ['b', -2.5],
      ['14', [true, null]],
      ['__proto__', 'x'],
    ],
  ],
])('%j is read', (text, entries) => {
  expect([...parse(text).root]).toEqual(entries);
});

test.each([
  ['{\n"a": "x"\n"b": "y"}', 'Line 3 is not valid JSON: a comma or } is missing.'],
  ['{\r\n"a": "“x”",\r\n"b" "y"}', 'Line 3 is not valid JSON: a colon is missing.'],
  ['{\n"a": "x\n\n', 'Line 2 is not valid JSON: a quotation mark is never closed.'],
  ['{"a": "Strings\\Pip"}', 'Line 1 is not valid JSON: a backslash must be written twice.'],
  ['{"a": "x",', 'Line 1 is not valid JSON: the file ends too early.'],
  ['{}\n}', 'Line 2 is not valid JSON: there is more text after the closing bracket.'],
  ['['.repeat(100), 'Line 1 is not valid JSON: brackets are nested too deeply.'],
])('%j is refused with its line', (text, message) => {
  expect(() => parse(text).root).toThrow(message);
});

test('objects and keys know their lines', () => {
  const { root, lineOf } = parse('// note\r\n{ "a": "x\r\ny",\r\n"a": 1, "b":\r\n{},\r\n"c": 2 }');
  expect([lineOf(root), lineOf(root, 'b'), lineOf(root.get('b')), lineOf(root, 'c')]).toEqual([
    2, 4, 5, 6,
  ]);
});

const plain = (value) =>
  JSON.stringify(value, (_, part) => (part instanceof Map ? Object.fromEntries(part) : part));

test('strict JSON is read as JSON.parse reads it', async () => {
  const property = fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
    expect(plain(parse(text).root)).toBe(plain(JSON.parse(text)));
  });
  await fc.assert(property, { seed: 1 });
});

test('any other text is read, or refused with its line', async () => {
  const marks = [...'{}[],:"\'“”\\\n1-.a', '"a":', '//', '/*', '*/', '\\u', 'null'];
  const property = fc.property(soupOf(marks), (text) => {
    try {
      parse(`{a:[${text}]}`);
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
      expect(error.message).toMatch(/^Line \d+ is not valid JSON: /);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ['values', `[${','.repeat(200_001)}]`],
  ['letters', `"${'a'.repeat(200_001)}"`],
])('over 200,000 %s are refused', (what, text) => {
  expect(() => parse(text).root).toThrow(`over 200,000 ${what}`);
});
