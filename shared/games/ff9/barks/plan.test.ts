import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { exported, ruleItems } from './barks.testing.ts';
import { loadInEngine } from './engine.testing.ts';
import { MOMENT_NAMES } from './moments.ts';
import { safePath } from './paths.ts';
import { PARTY } from './speakers.ts';
import { starterSets } from './starters.ts';

test('a rule is written as one block', () => {
  const rule = {
    moment: 'Added',
    status: 'Poison',
    speakers: ['Steiner', '4:137'],
    priority: 2,
    condition: 'HP > 5\n&& InTrance',
    paths: ['battle/Steiner/a', 'battle/Steiner/b'],
    notes: 'Gruff\n>Act Vivi',
  };
  const { files } = exported(ruleItems(rule));
  expect(files.map(({ path }) => path)).toEqual(['BattleVoiceEffects.txt']);
  expect(files[0].text.split('\r\n')).toEqual([
    '// Gruff',
    '// >Act Vivi',
    '>StatusChange Steiner 4:137',
    'WhenAdded',
    'Status:Poison',
    'VoicePath:battle/Steiner/a, b',
    'Priority:2',
    '[Condition] HP > 5 && InTrance [/Condition]',
    '',
  ]);
});

test('CommandPerform is left to the default, and each folder gets a block', () => {
  const { text } = exported(ruleItems({ moment: 'CommandPerform', paths: ['a/x', 'b/y', 'a/z'] }));
  expect(text).toBe('>Act Vivi\r\nVoicePath:a/x, z\r\n\r\n>Act Vivi\r\nVoicePath:b/y\r\n');
});

test('what has no recording is left out with a warning', () => {
  const items = ruleItems({ paths: ['a', 'b'] }, { paths: ['c', 'd'] });
  const { text, warnings } = exported(items, (path) => path === 'b');
  expect(loadInEngine(text).effects.map(({ paths }) => paths)).toEqual([['b']]);
  expect(warnings).toEqual([
    { line: 'bark/c', message: '1 bark rule left out: no alternative has a take to export.' },
    { line: 'bark/a', message: '1 bark alternative left out: no take to export.' },
  ]);
});

test.each([
  [{ condition: 'HPDamage > 0' }, 'Condition, position 1: HPDamage is about the hit'],
  [{ condition: "Name == 'a//b'" }, '"//" would cut the condition short'],
  [{ moment: 'Added' }, 'It names no status'],
  [{ speakers: [] }, 'Nobody speaks'],
  [{ speakers: ['Dagger', 'Vivi'] }, 'no speaker "Dagger"'],
  [{ speakers: ['four:'] }, '"four" is not a battle’s number'],
  [{ speakers: [':GEO_MON_B3_089'] }, 'no model "GEO_MON_B3_089"'],
  [{ speakers: [':690'] }, 'no model "690"'],
])('a rule with %j gives a warning and no file', (rule, cause) => {
  const { files, warnings } = exported(ruleItems(rule));
  expect(files).toEqual([]);
  expect(warnings).toEqual([{ line: 'bark/barks/a', message: expect.stringContaining(cause) }]);
});

test('the game accepts every rule of every starter set', () => {
  const { text, warnings } = exported(starterSets(PARTY, new Map(), new Map()));
  const { effects, complaints } = loadInEngine(text);
  expect([effects.length, complaints, warnings]).toEqual([12 * 7, [], []]);
});

const awkward = fc.string({
  unit: fc.constantFrom(
    ...['a', 'é', ' ', '\t', '\n', '\r', '/', '//', ',', ':', '..', '\\', '>Act Vivi', 'WhenUsed'],
    ...['Priority:9', 'VoicePath:z', 'Status:Death', '[Condition]', '[/Condition]'],
  ),
  maxLength: 6,
});
const soundRule = fc.record({
  moment: fc.constantFrom(...MOMENT_NAMES),
  speakers: fc.array(fc.constantFrom('Garnet', 'Vivi', '12', ':', '4:', '4:GEO_MON_B3_026'), {
    minLength: 1,
    maxLength: 3,
  }),
  status: fc.constantFrom('Poison', 'CustomStatus31'),
  priority: fc.integer(),
  condition: fc.constantFrom('', 'HP > 1', "Name == 'Priority:3'"),
  paths: fc.array(
    awkward.map((path) => safePath(path.toLowerCase())),
    { minLength: 1, maxLength: 3 },
  ),
  notes: awkward,
  ignored: fc.array(awkward, { maxLength: 2 }),
});

test('the game plays exactly the recorded alternatives of any rules, whatever their text', async () => {
  const plays = (rules) =>
    rules
      .flatMap(({ moment, speakers, status, priority, condition, paths }) => {
        const about = ['Added', 'Removed', 'Used'].includes(moment) ? status : null;
        return paths.map((path) =>
          JSON.stringify([moment, speakers, about, priority, condition, path.toLowerCase()]),
        );
      })
      .sort();
  const isRecorded = (path) => path.length % 4 !== 0;
  const property = fc.property(fc.array(soundRule, { maxLength: 5 }), (rules) => {
    const { effects, complaints } = loadInEngine(exported(ruleItems(...rules), isRecorded).text);
    const wanted = rules.map((rule) => ({ ...rule, paths: rule.paths.filter(isRecorded) }));
    expect(complaints).toEqual([]);
    expect(plays(effects)).toEqual(plays(wanted));
  });
  await fc.assert(property, { seed: 9, numRuns: 300 });
});

test('any speaker or condition is either written faithfully or reported', async () => {
  const quoted = awkward.map((text) => `Name == '${text}'`);
  const property = fc.property(
    fc.oneof(awkward, fc.constant('Vivi')),
    fc.oneof(awkward, quoted),
    (speaker, condition) => {
      const { text, warnings } = exported(ruleItems({ speakers: [speaker], condition }));
      const { effects, complaints } = loadInEngine(text);
      expect(complaints).toEqual([]);
      expect(effects.map((effect) => [effect.speakers, effect.condition])).toEqual(
        warnings.length > 0 ? [] : [[[speaker], condition.replace(/\r\n|[\r\n]/g, ' ').trim()]],
      );
    },
  );
  await fc.assert(property, { seed: 9, numRuns: 500 });
});
