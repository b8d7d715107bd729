import { describe, expect, test } from 'vitest';
import { read, texts } from '../script.testing.ts';

const strings = (entries) =>
  `/*\n./Text/US/Field/x.strings\n${String(entries.length).padStart(4, '0')}\n*/\n` +
  entries.map(([key, value]) => `"${key}" = "${value.replace(/["\\]/g, '\\$&')}";\n`).join('');
const resjson = (entries) => JSON.stringify(Object.fromEntries(entries));

describe.each([
  ['strings', strings],
  ['resjson', resjson],
])('a .%s export', (extension, write) => {
  const path = (name) => `/Text/US/Field/${name}.${extension}`;
  const files = {
    [path('0002_EVT_1')]: write([['$0002_EVT_1_0000', '{W9H2}{Odo}\n“To {Bell Town}, {Ann}!”']]),
    [path('0002_EVT_1_Tags')]: write([['{Odo}0000', 'Old Odo']]),
    [path('FieldTags')]: write([
      ['{Odo}0000', 'Odo'],
      ['{Bell Town}0001', 'Belton'],
    ]),
    [path('0004_EVT_2')]: write([['$0004_EVT_2_0000', '{$0002_EVT_1_0000}']]),
    [path('0047_EVT_E')]: write([
      ['$0047_EVT_E_0000', ''],
      ['$0047_EVT_E_0001', '{$0004_EVT_2_0000}'],
      ['$0047_EVT_E_0002', '{Odo} wrote "a\\n" \\'],
    ]),
  };

  test('a single file follows references and name tags into its neighbours', () => {
    const script = read(files, { paths: [path('0047_EVT_E')] });
    expect(script.lines.map(({ id, speaker, text }) => [id, speaker, text])).toEqual([
      ['47/1', 'Old Odo', 'To Belton, Ann!'],
      ['47/2', null, 'Odo wrote "a\\n" \\'],
    ]);
    expect(script).toMatchObject({
      entryCount: 3,
      coverage: [{ origin: '47', entries: null }],
      problems: [],
    });
  });

  test('name tag files are not zones', () => {
    expect(read(files)).toMatchObject({ entryCount: 5, problems: [] });
  });

  test('references that lead nowhere or in a circle are left out', () => {
    const script = read({
      [path('0004_A')]: write([
        ['$0004_A_0000', '{$0002_B_0000}'],
        ['$0004_A_0001', '{$0004_A_0001}'],
        ['$0004_A_0002', 'Fine.'],
      ]),
    });
    expect(script.coverage).toEqual([{ origin: '4', entries: ['2'] }]);
    expect(script.problems).toMatchObject([
      { severity: 'error', message: expect.stringContaining('0, 1.') },
    ]);
  });

  test('IDs come from the keys, whatever the file is called', () => {
    const script = read({ [`/cleyra.${extension}`]: write([['$0290_A_0_0353', 'Hm.']]) });
    expect(texts(script)).toEqual([['290/353', 'Hm.']]);
    expect(script.coverage).toEqual([{ origin: '290', entries: ['353'] }]);
  });

  test('a file whose name and keys disagree is refused', () => {
    expect(() => read({ [path('0004_A')]: write([['$0002_A_0000', 'Hm.']]) })).toThrow(
      /file of zone 4 but has the key \$0002_A_0000/,
    );
  });
});

test.each([
  ['a stray quote', '"$0004_A_0001" = "Say "hi".";'],
  ['a missing quote', '"$0004_A_0001" = "Say hi.;'],
  ['a repeated key', '"$0004_A_0001" = "One";\n"$0004_A_0001" = "Other";'],
])('%s costs only its own entry', (_, entry) => {
  const script = read({
    '/0004_A.strings': `"$0004_A_0000" = "A";\n${entry}\n"$0004_A_0002" = "C";`,
  });
  expect(texts(script)).toEqual([
    ['4/0', 'A'],
    ['4/2', 'C'],
  ]);
  expect(script.coverage).toEqual([{ origin: '4', entries: ['0', '2'] }]);
  expect(script.problems).toMatchObject([
    { severity: 'error', message: expect.stringContaining('$0004_A_0001') },
  ]);
});

test('fewer entries than the header announces make a partial file', () => {
  const script = read({ '/0004_A.strings': '/*\r\nx\r\n0003\r\n*/\r\n"$0004_A_0000" = "A\r\n";' });
  expect(script.lines[0].source).toBe('A');
  expect(script.coverage).toEqual([{ origin: '4', entries: ['0'] }]);
  expect(script.problems[0].message).toContain('announces 3 entries but it has 1');
});

test.each(['{"a":', 'null', '{"a":1}'])('the .resjson %s is refused by name', (content) => {
  expect(() => read({ '/0004_A.resjson': content })).toThrow(
    /0004_A.resjson: It is not a JSON object/,
  );
});
