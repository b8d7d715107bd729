import { describe, expect, test } from 'vitest';
import { append, cases, edit, messages, PIP, readPack, texts, versions } from './pack.testing.ts';

const load = (FromFile, more = {}) => ({ Action: 'Load', Target: PIP, FromFile, ...more });
const include = (FromFile, more = {}) => ({ Action: 'Include', FromFile, ...more });
const base = { [PIP]: { Mon: 'Old.', Tue: 'Kept.' } };

describe('Load', () => {
  test('takes a file as it is, in any letter case, and edits come after it', () => {
    const files = { 'Assets/Pip.json': "{ Mon: 'Hi {{ModId}}.', /* x */ Tue: 'Tea.', }" };
    const pack = readPack([edit({ Tue: 'Pie.' }), load('assets\\pip.JSON')], { files });
    expect(pack).toMatchObject({ id: 'Ann.Pip', name: 'Pip', problems: [] });
    expect(versions(pack)).toEqual([
      {
        text: 'Hi {{ModId}}.',
        when: {},
        decidable: true,
        name: null,
        hint: null,
        file: '/mods/pip/Assets/Pip.json',
      },
    ]);
    expect(texts(pack, 'Tue')).toEqual(['Pie.']);
  });

  test('the highest priority wins, and replaces the whole asset', () => {
    const files = { 'a.json': { Mon: 'A.' }, 'b.json': { Mon: 'B.' } };
    const pack = readPack(
      [load('a.json', { Priority: 'Low + 1' }), load('b.json', { Priority: 'low' })],
      { files, base },
    );
    expect([texts(pack), texts(pack, 'Tue')]).toEqual([['A.'], [null]]);
  });

  test('two exclusive loads are reported', () => {
    const pack = readPack([load('a.json'), load('a.json')], { files: { 'a.json': '// empty' } });
    expect(messages(pack)).toEqual([expect.stringContaining('Two patches load')]);
  });

  test('several targets each get their own file', () => {
    const Target = 'Characters/Dialogue/Pip, Characters/Dialogue/Mo';
    const files = { 'Pip.json': { Mon: 'P.' }, 'Mo.json': { Mon: 'M.' } };
    const pack = readPack([load('{{TargetWithoutPath}}.json', { Target })], { files });
    expect([texts(pack), texts(pack, 'Mon', 'Characters/Dialogue/Mo')]).toEqual([['P.'], ['M.']]);
  });

  test("a file named after one of the game's tokens is each file that fits", () => {
    const files = { 'y1.json': { Mon: 'New.' }, 'y2.json': { Mon: 'Settled.' }, 'yes.json': {} };
    expect(cases(readPack([load('y{{Year}}.json')], { files }))).toEqual([
      ['New.', { Year: '1' }],
      ['Settled.', { Year: '2' }],
    ]);
  });
});

describe('EditData', () => {
  test("a conditional entry lies over the game's text, and other entries are not returned", () => {
    const pack = readPack([edit({ Mon: 'New.' }, { When: { 'Hearts:Pip': '{{Range: 8, 10}}' } })], {
      base,
    });
    expect([...pack.assets.get(PIP).keys()]).toEqual(['Mon']);
    expect(versions(pack)).toMatchObject([
      { text: 'Old.', name: null, file: null },
      {
        text: 'New.',
        when: { 'Hearts:Pip': '8, 9, 10' },
        name: 'hearts-pip-10-8-9',
        hint: 'When the player has 8 to 10 hearts with Pip',
      },
    ]);
  });

  const operation = (fields) => ({
    TextOperations: [{ Target: ['Entries', 'Mon'], Delimiter: '/', ...fields }],
  });
  test.each([
    [{ Entries: { Mon: null } }, null],
    [{ Fields: { Mon: { 1: 'x', 4: 'y' } } }, 'a/x/a//y'],
    [{ TargetField: ['Mon'], Entries: { 0: 'x' } }, 'x/b/a'],
    [{ FromFile: 'old.json' }, 'From a file.'],
    [operation({ Operation: 'prepend', Value: 'x' }), 'x/a/b/a'],
    [
      operation({ Operation: 'Append', Value: 'x', Target: ['Fields', 'Mon', 1], Delimiter: ' ' }),
      'a/b x/a',
    ],
    [operation({ Operation: 'RemoveDelimited', Search: 'a' }), 'b'],
    [
      operation({ Operation: 'ReplaceDelimited', Search: 'a', Value: 'x', ReplaceMode: 'Last' }),
      'a/b/x',
    ],
  ])('%j gives %j', (fields, text) => {
    const files = { 'old.json': { Entries: { Mon: 'From a file.' } } };
    const pack = readPack([{ action: 'editdata', target: PIP, ...fields }], {
      files,
      base: { [PIP]: { Mon: 'a/b/a' } },
    });
    expect([texts(pack), pack.problems]).toEqual([[text], []]);
  });

  test('priority comes before order', () => {
    expect(
      texts(readPack([edit({ Mon: 'Late.' }, { Priority: 'Late' }), edit({ Mon: 'Usual.' })])),
    ).toEqual(['Late.']);
  });

  test('conditional appends combine, unless they exclude one another', () => {
    const changes = [
      append('A', { When: { Season: 'Spring' } }),
      append('B', { When: { Season: 'fall' } }),
      append('C', { When: { HasFlag: 'c' } }),
      append('!'),
    ];
    expect(texts(readPack(changes, { base }))).toEqual([
      'Old. !',
      'Old. C !',
      'Old. B !',
      'Old. B C !',
      'Old. A !',
      'Old. A C !',
    ]);
  });

  test('many conditional appends stay few, and each is still there', () => {
    const words = Array.from({ length: 40 }, (_, index) => `w${index}`);
    const pack = readPack(
      words.map((word) => append(word, { When: { HasFlag: word } })),
      { base },
    );
    expect(texts(pack)).toHaveLength(52);
    expect(texts(pack)).toEqual(expect.arrayContaining(words.map((word) => `Old. ${word}`)));
    expect(messages(pack)).toEqual([expect.stringContaining('has too many versions')]);
  });

  test('a change to text that is not at hand is reported', () => {
    const pack = readPack([append('More.')]);
    expect([texts(pack), messages(pack)]).toEqual([
      ['More.'],
      [expect.stringContaining('whose text is not in this pack')],
    ]);
  });
});

test('Include hands down its conditions and local tokens', () => {
  const files = {
    'a.json': { Changes: [include('b.json')] },
    'b.json': { Changes: [edit({ Mon: '{{Word}}.' }, { Target: 'Characters/Dialogue/{{Who}}' })] },
  };
  const pack = readPack(
    [include('a.json', { LocalTokens: { Who: 'Pip', Word: 'Rain' }, When: { Weather: 'rain' } })],
    { files },
  );
  expect(cases(pack)).toEqual([['Rain.', { Weather: 'Rain' }]]);
});

test('each table of strings has one name, and nothing else is looked at', () => {
  const pack = readPack(
    [
      edit(
        { Mon: 'A.' },
        {
          Target:
            'characters\\dialogue\\ann.pip_mo, Characters/Dialogue/marriagedialogueANN.PIP_MO',
        },
      ),
      edit(
        { Tue: 'B.' },
        {
          Target:
            'CHARACTERS//Dialogue/Ann.Pip_MO, data/events/farmhouse, strings/Schedules/abigail',
        },
      ),
      edit({ '{{ModId}}_Mo': { Age: 'Adult' } }, { Target: 'Data/Characters' }),
      edit({ 1: 'Quest/1' }, { Target: 'Data/Quests, Data/CookingRecipes' }),
      edit({ 1: { Price: 5 } }, { Target: 'Mods/Shop' }),
      load('lines.json', { Target: 'Mods/{{ModId}}/Lines' }),
      load('missing.png', { Target: 'Characters/Mo' }),
      load('missing.json', { Target: 'Mods/Model' }),
      { Action: 'EditMap', Target: 'Maps/Town', FromFile: 'missing.tmx' },
    ],
    { files: { 'lines.json': { hi: 'Hi.' } } },
  );
  expect([...pack.assets.keys()]).toEqual([
    'Characters/Dialogue/Ann.Pip_Mo',
    'Characters/Dialogue/MarriageDialogueAnn.Pip_Mo',
    'Data/Events/FarmHouse',
    'Strings/schedules/Abigail',
    'Mods/Ann.Pip/Lines',
  ]);
  expect(pack.problems).toEqual([]);
});

describe('a broken pack', () => {
  test('a broken patch is reported with its line, once for its kind, and the rest imports', () => {
    const broken = Array.from({ length: 200 }, (_, index) =>
      JSON.stringify(load(`gone${index}.json`, { Priority: 'Low' })),
    );
    const pack = readPack(
      `{ Changes: [\n${JSON.stringify(edit({ Mon: 'Fine.' }))},\n${broken.join(',\n')}] }`,
    );
    expect(texts(pack)).toEqual(['Fine.']);
    expect(pack.problems).toEqual([
      {
        severity: 'error',
        file: '/mods/pip/content.json',
        message:
          'Line 3: The file "gone0.json" is not in the pack. The patch was left out. Correct it or tell the mod\'s author, then import again. The same goes for 199 more places, such as content.json line 4, content.json line 5, content.json line 6.',
      },
    ]);
  });

  test.each([
    [edit({ Tue: 'Oh {{Season' }), 'The token "{{Season" is never closed.'],
    [edit({ Tue: ['Hi.'] }), 'The entry "Tue" is not text.'],
    [edit('Hi.'), '"Entries" needs { } around its fields.'],
    [edit({}, { Target: null }), '"Target" is missing.'],
    [edit({}, { Action: 'Edit' }), 'There is no action "Edit".'],
    [edit({}, { When: { Season: '' } }), 'The condition "Season" has no value.'],
    [edit({}, { Target: 'Characters/Dialogue/{{Spouse}}' }), 'known only while the game runs'],
    [include('bad.json'), 'Line 2 is not valid JSON'],
    [include('content.json'), '"content.json" includes itself.'],
  ])('%j is reported', (patch, message) => {
    const pack = readPack([patch, edit({ Mon: 'Fine.' })], { files: { 'bad.json': '{\n"a" 1}' } });
    expect([texts(pack), messages(pack)]).toEqual([['Fine.'], [expect.stringContaining(message)]]);
  });

  test.each([
    [{ 'manifest.json': {} }, 'has no UniqueID'],
    [{ 'content.json': '' }, 'content.json is empty'],
  ])('%j gives nothing', (files, message) => {
    const pack = readPack([edit({ Mon: 'Hi.' })], { files });
    expect([pack.assets.size, messages(pack)]).toEqual([0, [expect.stringContaining(message)]]);
  });
});

test('a file in the code page of another language is not blamed on its backslashes', () => {
  // 表示 in Shift-JIS, where the second byte is that of a backslash.
  const written = Buffer.from('{"a": "\x95\x5c\x8e\xa6"}', 'latin1');
  const read = (language) =>
    readPack([edit({ Mon: '{{i18n:a}}' })], { files: { 'i18n/default.json': written }, language });
  expect(messages(read('en'))[0]).toMatch(/^It is not Unicode.* Save it as UTF-8/);
  expect(texts(read('ja-JP'))).toEqual(['表示']);
});
