import { describe, expect, test } from 'vitest';
import { read, texts } from '../../script.testing.ts';
import { answered, numbered, workshop } from '../formats.testing.ts';

const zone = (entries, code = 'us') => ({ '/a.txt': workshop('TEXT', code, [[33, entries]]) });
const battle = (entries) => ({ '/a.txt': workshop('TEXT_BATTLE', 'us', [[4, entries]]) });

describe('languages', () => {
  test.each([
    'US us',
    'UK en',
    'UK uk',
    'JP jp',
    'GR de',
    'GR gr',
    'FR fr',
    'IT it',
    'ES sp',
    'ES es',
  ])('a project and a file in %s match', (pair) => {
    const [code, written] = pair.split(' ');
    expect(texts(read(zone([['text 5', 'Hm.']], written), { code }))).toEqual([['33/5', 'Hm.']]);
  });

  test('`en` is not US', () => {
    expect(() => read(zone([['text 0', 'Hm.']], 'en'))).toThrow('--language UK');
  });

  test('a file of several gives the project’s own', () => {
    const files = zone(
      [
        ['newtext 0', '#HW language us\nYes\n\n#HW language fr\nOui'],
        ['newtext 1', '#HW language us\nOnly here'],
        ['newtext 2', '\n#HW language fr\nNon'],
      ],
      null,
    );
    expect(texts(read(files, { code: 'FR' }))).toEqual([
      ['33/0', 'Oui'],
      ['33/2', 'Non'],
    ]);
    expect(read(files).lines.map(({ text }) => text)).toEqual(['Yes', 'Only here']);
  });

  test('with no language, tags tell the PC version from the PlayStation one', () => {
    expect(texts(read(zone([['newtext 0', '[STRT=9,1]Hm.']], null)))).toEqual([['33/0', 'Hm.']]);
    expect(() => read(zone([['newtext 0', 'µHm.']], null))).toThrow('PlayStation');
    const ui = (text) => ({
      '/a.txt': workshop('UITEXT', null, [
        [0, numbered('newtext', [...Array(8).fill('Ice'), text])],
      ]),
    });
    expect(texts(read(ui('1Ready!')))).toEqual([['battle/general/8', 'Ready!']]);
    expect(() => read(ui('Status'))).toThrow('PlayStation');
  });
});

describe('a trimmed file', () => {
  const table = '[TBLE=1,]Pom';
  test.each([
    ['starts in the middle', [['newtext 353', 'Hm.']]],
    ['is too short for a zone', numbered('newtext', ['A.', 'B.'], 1)],
    ['lacks one name table', numbered('newtext', [table, table, ...Array(40).fill('Hm.')], 1)],
  ])('that %s is asked about', (_, entries) => {
    expect(read(zone(entries))).toMatchObject({ lines: [], questions: [{ id: 'start-a' }] });
  });

  test('is numbered by the answer, and waits without holding up other files', () => {
    const files = {
      ...zone([['newtext 353', 'Hm.']]),
      '/b/a.txt': zone([['newtext 7', 'Oh.']])['/a.txt'],
    };
    const ids = (answers) => answered(files, answers).lines.map(({ id }) => id);
    expect(ids({ 'start-a': '0' })).toEqual(['33/353']);
    expect(ids({ 'start-a': '1', 'start-a.2': '0' })).toEqual(['33/7', '33/352']);
    expect(ids({ 'start-a': '2' })).toEqual([]);
    expect(answered(files, { 'start-a': '0' }).coverage).toEqual([
      { origin: '33', entries: ['353'] },
    ]);
  });

  test('of battle messages alone is asked about, and is lost if Memoria wrote it', () => {
    const files = battle([['text 2', 'Kneel!']]);
    expect(read(files).questions).toMatchObject([{ id: 'writer-a' }]);
    expect(texts(answered(files, { 'writer-a': 'workshop' }))).toEqual([['battle/4/2', 'Kneel!']]);
    expect(() => answered(files, { 'writer-a': 'memoria' })).toThrow('Left out battle 4');
  });
});

test('Memoria’s battle messages come after the names, unless some are missing', () => {
  const entries = [
    ['enemyname 0', 'Toad'],
    ...numbered('attackname', ['Lick', 'Take that!']),
    ['text 0', 'Too late'],
  ];
  expect(read(battle(entries)).lines.map(({ id, optional }) => [id, optional])).toEqual([
    ['battle/4/0', true],
    ['battle/4/1', true],
    ['battle/4/2', undefined],
    ['battle/4/3', undefined],
  ]);
  expect(() => read(battle(entries.toSpliced(1, 1)))).toThrow('entries were removed');
});

test('universal numbers are refused only where they are not IDs', () => {
  const sections = [290, 33, 8263].map((id) => [id, [['universal 361', 'Hm.']]]);
  const script = read({ '/a.txt': workshop('TEXT', 'us', sections) });
  expect(texts(script)).toEqual([['33/361', 'Hm.']]);
  expect(script.problems).toMatchObject([
    { severity: 'error', message: expect.stringMatching(/zone 290:.*Translation = 1/) },
  ]);
});

test('split files go by their fileid, and other text files are passed over', () => {
  const script = read({
    '/text_2.txt': zone([['newtext 0', 'Hm.']])['/a.txt'],
    '/items.txt': workshop('TEXT_ITEM', 'us', [[0, [['name 0', 'Turnip']]]]),
    '/readme.txt': new Uint8Array([0x43, 0xe9]),
  });
  expect(script).toMatchObject({ lines: [{ id: '33/0' }], problems: [] });
});

test.each([
  ['a misspelt number', [['text 1O', 'B.']], '#HW text 1O'],
  ['an unknown language', [['text 1', '#HW language xx\nB.\n#HW language us']], 'language xx'],
  ['a repeated number', numbered('text', ['B.'], 1).concat([['text 1', 'Other.']]), 'text 1 of'],
])('%s costs only its own entry', (_, entries, named) => {
  const script = read(zone([['text 0', 'A.'], ...entries, ['text 2', 'C.']]));
  expect(script.lines.map(({ id }) => id)).toEqual(['33/0', '33/2']);
  expect(script.problems).toMatchObject([{ message: expect.stringContaining(named) }]);
});

test('a BOM, CRLF and a zone name outside the entries change nothing', () => {
  const clean = zone([['text 0', 'Zoé\n“Café?”']]);
  const saved = `\uFEFF${clean['/a.txt'].replace(' // ', '\n').replaceAll('\n', '\r\n')}`;
  expect(read({ '/a.txt': saved })).toEqual(read(clean));
});
