import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { exported, imported, linesOf, ruleItems } from './barks.testing.ts';
import { loadInEngine } from './engine.testing.ts';

const FILE = `Our barks
// The knight
>Hitted 3\tVivi   // both there
Whendamaged
VoicePath:battle/Steiner/Ouch1, Ouch2
Volume:3
Priority: 1
Priority:5
[Condition] HPDamage > 500 [/Condition]
// still his

// The thief
>Act Zidane
VoicePath:battle/Zidane/Hah
`;

const rulesIn = (text) => imported(text).items.map(({ value }) => value);

test('a block keeps its values, comments, unknown lines and source', () => {
  const [knight, thief] = rulesIn(FILE);
  expect(knight).toEqual({
    order: 0,
    moment: 'Damaged',
    speakers: ['Steiner', 'Vivi'],
    status: null,
    priority: 1,
    condition: 'HPDamage > 500',
    paths: ['battle/Steiner/Ouch1', 'battle/Steiner/Ouch2'],
    notes: 'Our barks\nThe knight\nboth there\nstill his',
    ignored: ['Volume:3', 'Priority:5'],
    held: null,
    source: FILE.slice(0, FILE.indexOf('\n\n')),
  });
  expect(thief).toMatchObject({ order: 1, moment: 'CommandPerform', notes: 'The thief' });
  expect(exported(imported(FILE).items).text).toContain('\r\nVolume:3\r\n// Priority:5\r\n');
  expect(imported(FILE).problems.map(({ message }) => message)).toEqual([
    'The rule at line 3: The game passes over "Volume:3". The game passes over "Priority:5".',
  ]);
});

test.each(['\r\n', '\r', '\r\r\n'])('line ends %j change nothing', (end) => {
  expect(imported(FILE.replaceAll('\n', end))).toEqual(imported(FILE));
});

test('a second import adds nothing, even after an edit', () => {
  const { items } = imported(FILE);
  const edited = items.map((each) => ({ ...each, value: { ...each.value, priority: 7 } }));
  expect(imported(FILE, edited)).toEqual({ items: [], rules: 2, problems: [] });
});

test('the project’s own export adds nothing', () => {
  const items = ruleItems({ paths: ['a/x', 'a/y', 'b/z'], status: 'Poison' });
  expect(imported(exported(items, (path) => path !== 'a/x').text, items).items).toEqual([]);
});

test('equal blocks stay two rules with one line', () => {
  const { items } = imported('>Act Vivi\nVoicePath:a\n'.repeat(2));
  expect([items.length, linesOf(items).length]).toEqual([2, 1]);
});

test.each([
  ['>Act Vivi\nWhenCommandPerform\nVoicePath:a/x', 'WhenCommandPerform', ['a/x']],
  ['>Act Vivi\nVoicePath: a/x, y', 'the space after', ['a/x', 'a/y']],
  ['>Act Vivi\nVoicePath:a/x, b/y', 'one folder', ['a/x', 'b/y']],
  ['>Act Vivi\nVoicePath:a/x.ogg', 'ending', ['a/x']],
])('%j stays out of the mod until it is repaired', (text, cause, paths) => {
  const { items, problems } = imported(text);
  expect(problems[0].message).toContain(cause);
  expect(exported(items).text).toBe('');
  const repaired = [{ ...items[0], value: { ...items[0].value, held: null } }];
  expect(loadInEngine(exported(repaired).text).effects.flatMap((each) => each.paths)).toEqual(
    paths,
  );
});

test.each([
  ['>Act Dagger\nVoicePath:a', 'no speaker "Dagger"'],
  ['>act Vivi\nVoicePath:a', 'Its trigger is unknown'],
  ['>Act Vivi\nWhenDamaged\nVoicePath:a', 'does not go with its moment'],
  ['>StatusChange Vivi\nStatus:poison\nVoicePath:a', 'names no status'],
  ['>Act Vivi\nvoicepath:a', 'nothing to say'],
])('%j is kept and reported', (text, cause) => {
  const { items, problems } = imported(text);
  expect(items.map(({ value }) => value.source)).toEqual([text]);
  expect(problems[0].message).toContain(cause);
});

test('an indented block becomes a rule to repair, and still lends its lines to the one above', () => {
  const text = ' >Act Vivi\nVoicePath:a\n  >Act Eiko\nVoicePath:b\nPriority:4';
  expect(rulesIn(text)).toMatchObject([
    { speakers: ['Vivi'], paths: ['a'], priority: 4, held: null },
    { speakers: ['Eiko'], paths: ['b'], priority: 4, held: expect.stringContaining('indented') },
  ]);
});

test('a list of statuses is taken as the game takes it, with a warning', () => {
  const { items, problems } = imported('>StatusChange Vivi\nStatus:Poison, Venom\nVoicePath:a');
  expect(items[0].value.status).toBe('Sleep');
  expect(problems[0].message).toContain('as one value');
});

test.each([
  '../UK/x',
  'C:/x',
  'a/con',
  'a?/x',
  'a./x',
  'Battle/4/VA_10',
  '47/va_3',
  'x'.repeat(300),
])('the path %s is moved to the barks folder', (path) => {
  const { items, problems } = imported(`>Act Vivi\nVoicePath:${path}`);
  expect(items[0].value.paths).toEqual([expect.stringMatching(/^barks\/\w{9,49}$/)]);
  expect(problems[0].message).toContain('so the bark uses "barks/');
});

test('folders and files keep one spelling, across imports too', () => {
  const { items } = imported('>Act Vivi\nVoicePath:Battle\\Vivi\\Hah');
  const later = imported('>Act Eiko\nVoicePath:/BATTLE/vivi/hah, Ho,', items).items;
  expect(later[0].value.paths).toEqual(['battle/Vivi/Hah', 'battle/Vivi/Ho']);
});

test('a file with no rules is reported', () => {
  expect(imported('// soon')).toMatchObject({ rules: 0, problems: [{ severity: 'warning' }] });
});

test('a round trip keeps what the game would do', async () => {
  const header = fc.tuple(
    fc.constantFrom('>BattleInOut', '>Act', '>Hitted', '>StatusChange', ' >Act', '>act'),
    fc.constantFrom(' Vivi', '\t2 Eiko // hi', ' Dagger Vivi', ' Dagger', ' 4:137', ' :Goblin', ''),
  );
  const row = fc.constantFrom(
    ...['WhenVictory', 'When damaged', 'WhenCover', 'WhenCommandPerform', 'WhenUsed', 'WhenNever'],
    ...['Priority:0', 'Priority: 3', 'Priority:-1', 'Priority:x', 'Status:Poison', 'Status:Sad'],
    ...['VoicePath:a/x', ' VoicePath:b/x ,y // z', 'VoicePath: p, q', 'VoicePath:', 'VoicePath:w'],
    ...[
      '[Condition] HP > 1 [/Condition]',
      'x [Condition][/Condition]',
      '[Condition] HP',
      '',
      '// c',
    ],
  );
  const block = fc.tuple(header, fc.array(row, { maxLength: 6 }));
  let played = 0;
  const property = fc.property(fc.array(block, { maxLength: 6 }), (blocks) => {
    const text = blocks.flatMap(([words, rows]) => [words.join(''), ...rows]).join('\n');
    const { items } = imported(text);
    const { effects } = loadInEngine(text);
    played += effects.length;
    expect(items).toHaveLength(blocks.length);
    expect(loadInEngine(exported(items).text)).toEqual({ effects, complaints: [] });
    expect(imported(text, items).items).toEqual([]);
  });
  await fc.assert(property, { seed: 9, numRuns: 1000 });
  expect(played).toBeGreaterThan(100);
});
