import { describe, expect, test } from 'vitest';
import { cases, edit, messages, PIP, readPack, texts, versions } from './pack.testing.ts';

const say = (text, options?) => readPack([edit({ Mon: text })], options);

test.each([
  ['{{ modid }}_{{Lowercase: {{TargetWithoutPath}} }}', 'Ann.Pip_pip'],
  ['{{Uppercase:a, b}} {{Range: 1, 7 |step=3}}', 'A, B 1, 4, 7'],
  ['{{Count: {{Merge: a, b, A}}}} {{Range: 4, 9 |valueAt=-1}}', '2 9'],
  [
    '{{Round: 2.5}} {{Round: 2.51, 1, up}} {{PathPart: a/b.json, FileNameWithoutExtension}}',
    '2 2.6 b',
  ],
  ['{{Query: 2 + 3 * (4 - 1) % 5}}', '6'],
  ["{{Query: 'A' IN ('a', 'b') AND NOT 2 > 3 AND 'pie' LIKE 'p*'}}", 'true'],
  ['{{HasFile: content.json}} {{FirstValidFile: no.json, content.json}}', 'true content.json'],
  [
    'Hi, {{playername}} of {{Bo.Mod/Town: x}}. ${a^b}$',
    'Hi, {{PlayerName}} of {{Bo.Mod/Town:x}}. ${a^b}$',
  ],
])('%s is %s', (text, filled) => {
  const pack = say(text);
  expect([texts(pack), pack.problems]).toEqual([[filled], []]);
});

test('a token with few values gives a version for each, which together hide the old text', () => {
  expect(cases(say('{{PlayerGender}}!', { base: { [PIP]: { Mon: 'Old.' } } }))).toEqual([
    ['Male!', { PlayerGender: 'Male' }],
    ['Female!', { PlayerGender: 'Female' }],
  ]);
});

test('a key is written out for each day', () => {
  const pack = readPack([edit({ 'fall_{{Day}}': 'Day {{Day}}.' }, { When: { Day: '3, 4' } })]);
  expect(cases(pack, 'fall_4')).toEqual([['Day 4.', { Day: '4' }]]);
  expect([...pack.assets.get(PIP).keys()]).toEqual(['fall_3', 'fall_4']);
});

test('a token that nothing defines is reported', () => {
  expect(messages(say('{{Seson}}'))).toEqual([expect.stringContaining('"Seson" is not defined')]);
});

describe('Random', () => {
  test('gives every option once, and none can be decided', () => {
    expect(versions(say('{{Random: Hi, you.@@Yo.@@Hi, you. |inputSeparator=@@}}'))).toMatchObject([
      { text: 'Hi, you.', name: 'random-1', decidable: false },
      { text: 'Yo.', name: 'random-2', decidable: false },
    ]);
  });

  test.each([
    ['{{Random: a, b |key=k}}{{Random: 1, 2 |key=k}}', ['a1', 'b2']],
    ['{{Random: a, b}}{{Random: 1, 2}}', ['a1', 'b2']], // Content Patcher keys both by their place
    ['{{Random: a, b |key=j}}{{Random: 1, 2 |key=k}}', ['a1', 'a2', 'b1', 'b2']],
    ['{{Random: a, b |key=k}}{{Random: 1, 2, 3, 4 |key=k}}', ['a1', 'a3', 'b2', 'b4']],
  ])('%s gives %j', (text, options) => {
    expect(texts(say(text))).toEqual(options);
  });
});

describe('i18n', () => {
  const files = {
    'i18n/default.json': {
      hi: 'Hi, {{who}}. {{Season}}',
      bye: 'Bye.',
      'day.winter': 'Brr.',
      'love.Mo': 'Mo?',
      'any.1': 'One.',
      'any.2': 'Two.',
    },
    'i18n/pt.json': { HI: 'Oi, {{ Who }}.', bye: 'Adeus.' },
    'i18n/pt-BR.json': { bye: 'Tchau.' },
  };

  test.each([
    ['en', '{{i18n: hi |who=a,b}}', 'Hi, a, b. {{Season}}'],
    ['pt-BR', '{{i18n:hi|who=Mo}} {{i18n:bye}} {{i18n:any.1}}', 'Oi, Mo. Tchau. One.'],
    ['en', '{{i18n: no |defaultKeys=none, bye |default=x}}', 'Bye.'],
    ['en', '{{i18n: no |default={{i18n:bye}}}}{{i18n: no |default=}}', 'Bye.'],
  ])('in %s, %s is %s', (language, text, filled) => {
    const pack = say(text, { files, language });
    expect([texts(pack), pack.problems]).toEqual([[filled], []]);
  });

  test('sub-folders are read, and the first of two keys wins', () => {
    const split = {
      'i18n/de/a.json': { x: 'Eins.' },
      'i18n/de/b.json': { x: 'Zwei.' },
      'i18n/Default/a.json': { y: 'Three.' },
    };
    expect(texts(say('{{i18n:x}} {{i18n:y}}', { files: split, language: 'de-DE' }))).toEqual([
      'Eins. Three.',
    ]);
  });

  test('a chain of defaults gives each text once, the most particular last', () => {
    const text =
      '{{i18n:love.{{Spouse}} |default={{i18n:day.{{Season}} |default={{i18n:any.{{Random:1,2}}}}}}}}';
    expect(cases(say(text, { files }))).toEqual([
      ['One.', {}, '?'],
      ['Two.', {}, '?'],
      ['Brr.', { Season: 'winter' }],
      ['Mo?', { Spouse: 'Mo' }],
    ]);
  });

  test('a missing text is no line, and a missing language is reported', () => {
    const pack = readPack([edit({ Mon: '{{i18n:gift.(O)1}}', Tue: '{{i18n:bye}}' })], {
      files,
      language: 'fr-FR',
    });
    expect([texts(pack), texts(pack, 'Tue')]).toEqual([[], ['Bye.']]);
    expect(messages(pack)).toEqual([
      expect.stringContaining('"gift.(O)1"'),
      expect.stringContaining('no French translation'),
    ]);
  });
});

describe('When', () => {
  const DynamicTokens = [
    { Name: 'Mood', Value: 'sad' },
    { Name: 'Mood', Value: 'glad', When: { HasSeenEvent: '7' } },
    { Name: 'Beau', Value: '{{Spouse}}' },
    { Name: 'Coat', Value: 'fur', When: { Season: 'winter' } },
  ];
  const read = (Changes, options?) =>
    readPack({ DynamicTokens, AliasTokenNames: { Rank: 'Bo.Mod/Rank' }, Changes }, options);

  test.each([
    [{ Mood: 'glad' }, { HasSeenEvent: '7' }],
    [{ mood: 'SAD' }, { 'HasSeenEvent|contains=7': 'false' }],
    [{ Mood: 'sad, glad' }, {}],
    [{ Beau: 'Pip' }, { Spouse: 'Pip' }],
    [{ Rank: 3 }, { 'HasMod|contains=Bo.Mod': 'true', 'Bo.Mod/Rank': '3' }],
    [{ Language: 'en, de', HasMod: 'ann.core', 'HasFile:content.json': true }, {}],
    [{ 'HasMod |contains=Bo.Mod': false }, { 'HasMod|contains=Bo.Mod': 'false' }],
    [
      { HasFlag: 'a', 'HasFlag |contains=b': true },
      { HasFlag: 'a', 'HasFlag|contains=b': 'true' },
    ],
    [
      { "Query: {{Year}} > 1 AND '{{ModId}}' = '{{Season}}'": true },
      { "Query:{{Year}} > 1 AND 'Ann.Pip' = '{{Season}}'": 'true' },
    ],
  ])('%j becomes %j', (When, when) => {
    expect(cases(read([edit({ Mon: 'Hi.' }, { When })]))).toEqual([['Hi.', when]]);
  });

  test.each([
    { When: { Language: 'de' } },
    { TargetLocale: 'fr-FR' },
    { Target: `${PIP}.fr-FR` },
    { When: { 'HasFile:no.json': true } },
    { When: { 'Query: 1 > 2': true } },
    { When: { Mood: 'glad', 'HasSeenEvent|contains=7': false } },
  ])('%j never holds in English', (fields) => {
    expect(read([edit({ Mon: 'Hi.' }, fields)])).toMatchObject({ assets: new Map(), problems: [] });
  });

  test('a dynamic token gives a default and its exceptions', () => {
    const pack = read([edit({ Mon: 'So {{Mood}}.' }), edit({ Tue: 'In {{Coat}}.' })]);
    expect(cases(pack)).toEqual([
      ['So sad.', {}],
      ['So glad.', { HasSeenEvent: '7' }],
    ]);
    expect(cases(pack, 'Tue')).toEqual([['In fur.', { Season: 'winter' }]]);
  });
});

describe('settings', () => {
  const ConfigSchema = {
    Rude: { AllowValues: 'true, false', Default: true },
    Hat: { AllowValues: 'red, blue', Default: 'red' },
    Pet: { Default: 'Rex' },
  };
  const Changes = [
    edit({ Mon: 'Oh dear.', Tue: '{{Pet}}!' }),
    edit({ Mon: 'Blast.' }, { When: { Rude: true } }),
    edit({ Wed: 'Same.' }, { When: { Hat: 'red' } }),
    edit({ Wed: 'Same.' }, { When: { Hat: 'blue' } }),
  ];

  test('the default is the usual text, and other values are offered where they change it', () => {
    const pack = readPack({ ConfigSchema, Changes });
    expect(versions(pack)).toMatchObject([
      { text: 'Blast.', name: null, decidable: true },
      {
        text: 'Oh dear.',
        name: 'rude-false',
        decidable: false,
        hint: "When the mod's setting Rude is false",
      },
    ]);
    expect(cases(pack, 'Wed')).toEqual([['Same.', {}]]);
  });

  test('config.json comes before the default', () => {
    const pack = readPack(
      { ConfigSchema, Changes },
      { files: { 'config.json': { rude: 'False', Pet: 'Bo' } } },
    );
    expect([cases(pack), texts(pack, 'Tue')]).toEqual([
      [
        ['Oh dear.', {}],
        ['Blast.', {}, '?'],
      ],
      ['Bo!'],
    ]);
  });
});
