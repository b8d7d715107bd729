import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { append, edit, messages, PIP, readPack, texts, versions } from './pack.testing.ts';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

test.each([
  '../secret.json',
  'a/../../secret.json',
  '..\\secret.json',
  '/mods/secret.json',
  'C:/secret.json',
  'c:secret.json',
  '\\\\host\\secret.json',
  '{{Render:..}}/secret.json',
])('%s is not looked for', (path) => {
  const asked = [];
  const disk = (real) =>
    Object.fromEntries(
      Object.entries(real).map(([name, call]) => [name, (at) => (asked.push(at), call(at))]),
    );
  const changes = [
    { Action: 'Load', Target: PIP, FromFile: path },
    { Action: 'Include', FromFile: path },
    edit({ Mon: 'Hi.' }, { When: { [`HasFile:${path}`]: true } }),
  ];
  const pack = readPack(changes, { files: { '/mods/secret.json': { Mon: 'Secret.' } }, disk });
  expect(pack.assets.size).toBe(0);
  expect(messages(pack)).toEqual([
    expect.stringMatching(/leads out of the pack's folder.*2 more places/),
  ]);
  expect(asked.filter((at) => !/^\/mods\/pip(?:\/\w+\.json)?$/.test(at))).toEqual([]);
});

const includes = (depth, width) =>
  Object.fromEntries(
    times(depth, (level) => [
      `${level}.json`,
      {
        Changes: times(level < depth - 1 ? width : 0, () => ({
          Action: 'Include',
          FromFile: `${level + 1}.json`,
        })),
      },
    ]),
  );
const start = [{ Action: 'Include', FromFile: '0.json' }];
const doubling = times(30, (level) => ({
  Name: `t${level}`,
  Value: level ? `{{t${level - 1}}}{{t${level - 1}}}` : 'ha',
}));

test.each([
  ['deep includes', start, includes(40, 1), 'nested more than 32 deep'],
  ['multiplying includes', start, includes(20, 10), 'over 100,000 patches'],
  [
    'deep tokens',
    [edit({ Mon: `${'{{Render:'.repeat(5000)}${'}}'.repeat(5000)}` })],
    {},
    'nested too deeply',
  ],
  [
    'doubling tokens',
    { DynamicTokens: doubling, Changes: [edit({ Mon: '{{t29}}' })] },
    {},
    'past 200,000 characters',
  ],
  ['a huge range', [edit({ Mon: '{{Range: 1, 1e9}}' })], {}, 'from 1 to 5000 numbers'],
  [
    'a far field',
    [edit({}, { Fields: { Mon: { 999999999: 'x' } } })],
    {},
    'not the number of a field',
  ],
  [
    'endless conditions',
    [edit({}, { When: Object.fromEntries(times(300, (n) => [`Hearts:N${n}`, 1])) })],
    {},
    'more than 200 conditions',
  ],
])('the limit stops %s', (_, content, files, message) => {
  expect(messages(readPack(content, { files }))).toEqual([expect.stringContaining(message)]);
});

test('rolls that multiply are cut, and the pack says so', () => {
  const pack = readPack([
    edit({ Mon: times(7, (key) => `{{Random: a, b, c |key=${key}}}`).join('') }),
  ]);
  expect(texts(pack).length).toBeLessThanOrEqual(256);
  expect(texts(pack)).toEqual(expect.arrayContaining(['caaaaaa', 'aaaaaac']));
  expect(messages(pack)).toEqual([
    expect.stringContaining('more than 1024 ways'),
    expect.stringContaining('too many versions'),
  ]);
});

test('any pack gives a result, whose versions have safe and distinct names', async () => {
  const word = fc.constantFrom(
    ...'{{ {{ }} }} }} : | , = contains= default= valueAt= Random: i18n: Query: Range: Season Spouse HasFlag A B 1 3 true é / ( . {{A}} {{B}} {{Season}} {{Random:1,2}} {{Year}}'.split(
      ' ',
    ),
  );
  const text = fc.array(word, { maxLength: 6 }).map((words) => words.join(''));
  const When = fc.dictionary(fc.oneof(text, fc.constantFrom('A', 'B', 'HasFlag', 'Spouse')), text, {
    maxKeys: 1,
  });
  const field = fc.constantFrom(
    'Action',
    'Target',
    'FromFile',
    'Entries',
    'Fields',
    'TextOperations',
    'TargetField',
    'When',
    'LocalTokens',
    'Priority',
  );
  const patch = fc.oneof(
    fc.tuple(text, When).map(([Mon, when]) => edit({ Mon }, { When: when })),
    fc.tuple(text, When).map(([value, when]) => append(value, { When: when })),
    fc
      .dictionary(field, fc.oneof(text, fc.jsonValue({ maxDepth: 2 })), { maxKeys: 2 })
      .map((fields) => edit({ Mon: 'Hi.' }, fields)),
  );
  const content = fc.record({
    DynamicTokens: fc.array(fc.record({ Name: fc.constant('A'), Value: text, When }), {
      maxLength: 3,
    }),
    ConfigSchema: fc.record({
      B: fc.record({ Default: text, AllowValues: text, AllowMultiple: fc.boolean() }),
    }),
    Changes: fc.array(patch, { maxLength: 5 }),
  });
  const property = fc.property(content, (written) => {
    const names = versions(
      readPack(written, { files: { 'i18n/default.json': { 1: '{{A}}', 3: '{{' } } }),
    ).map(({ name }) => name);
    expect(new Set(names).size).toBe(names.length);
    for (const name of names) expect(name ?? 'usual').toMatch(/^[a-z\d][a-z\d-]{0,47}$/);
  });
  await fc.assert(property, { seed: 5, numRuns: 500 });
});

test('in every state of the game, the last version that holds is what the patches give', async () => {
  const state = fc.record({
    Season: fc.constantFrom('spring', 'fall', 'winter'),
    Spouse: fc.constantFrom('a', 'b', 'c'),
    HasFlag: fc.subarray(['a', 'b']),
  });
  const condition = fc.constantFrom(
    ['Season', 'spring'],
    ['Season', 'spring, fall'],
    ['Season|contains=fall', 'false'],
    ['Spouse', 'a'],
    ['Spouse|contains=a, b', 'false'],
    ['HasFlag', 'a'],
    ['HasFlag', 'a, b'],
    ['HasFlag|contains=b', 'false'],
  );
  const when = fc.array(condition, { maxLength: 2 }).map(Object.fromEntries);
  const holds = (conditions, game) =>
    Object.entries(conditions).every(([key, value]) => {
      const [token, search] = key.split('|contains=');
      const has = (search ?? value)
        .split(', ')
        .some((wanted) => [game[token]].flat().includes(wanted));
      return search ? String(has) === value : has;
    });
  const patch = fc.record({
    adds: fc.boolean(),
    word: fc.constantFrom('x', 'y', '{{T}}'),
    When: when,
  });
  const tokens = fc.array(
    fc.record({ Name: fc.constant('T'), Value: fc.constantFrom('p', 'q'), When: when }),
    { minLength: 1, maxLength: 3 },
  );
  const property = fc.property(
    fc.array(patch, { minLength: 1, maxLength: 3 }),
    tokens,
    fc.array(state, { minLength: 8 }),
    (patches, DynamicTokens, games) => {
      const Changes = patches.map(({ adds, word, When }) =>
        adds ? append(word, { When }) : edit({ Mon: word }, { When }),
      );
      const pack = readPack({ DynamicTokens, Changes }, { base: { [PIP]: { Mon: 'old' } } });
      fc.pre(pack.problems.length === 0);
      for (const game of games) {
        const token = DynamicTokens.findLast(({ When }) => holds(When, game))?.Value;
        const expected = patches.reduce((text, { adds, word, When }) => {
          const value = word === '{{T}}' ? token : word;
          return value && holds(When, game) ? (adds ? `${text} ${value}` : value) : text;
        }, 'old');
        expect(versions(pack).findLast((version) => holds(version.when, game))?.text ?? 'old').toBe(
          expected,
        );
      }
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 400 });
});
