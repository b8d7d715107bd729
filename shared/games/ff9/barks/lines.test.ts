import { expect, test } from 'vitest';
import { itemsOf } from '../../items.ts';
import { exported, linesOf, ruleItems } from './barks.testing.ts';
import { copyOfRule, wordsItem } from './edits.ts';
import { BARK_RULE } from './rule.ts';
import { starterSets } from './starters.ts';

test('an alternative is a line with its words, its speaker as the script spells her, and a hint', () => {
  const rule = {
    moment: 'Added',
    status: 'LowHP',
    speakers: ['Garnet', 'Vivi'],
    condition: 'GetRandom(0, 3) == 0',
  };
  expect(linesOf([...ruleItems(rule), wordsItem('barks/a', 'Aïe  !')], 'FR')).toMatchObject([
    {
      id: 'bark/barks/a',
      speaker: 'Dagga',
      text: 'Aïe !',
      scene: 'barks/Dagga',
      hints: ['When Dagga runs low on HP, with Bibi there, one time in three'],
      address: { kind: 'bark', path: 'barks/a' },
    },
  ]);
});

test('alternatives with no words never have the same text', () => {
  const lines = linesOf(ruleItems({ paths: ['hit/BigOuch1', 'ko/BigOuch1', 'ko/Big_Ouch1'] }));
  expect(lines.map(({ text }) => text)).toEqual([
    'Big Ouch 1 (hit/BigOuch1)',
    'Big Ouch 1 (ko/BigOuch1)',
    'Big Ouch 1 (ko/Big_Ouch1)',
  ]);
});

test('a file that two rules use is one line with both hints', () => {
  const items = [...ruleItems({}, { moment: 'Dodged' }), wordsItem('barks/a', 'Oh!')];
  expect(linesOf(items).map(({ hints }) => hints)).toEqual([
    ['When Vivi enters a battle', 'When Vivi dodges'],
  ]);
});

test('merged copies that spelt a folder in two ways export one spelling and keep their IDs', () => {
  const items = ruleItems({ paths: ['Mage/a'] }, { paths: ['mage/b'] });
  expect(linesOf(items).map(({ id, address }) => [id, address.path])).toEqual([
    ['bark/Mage/a', 'Mage/a'],
    ['bark/mage/b', 'Mage/b'],
  ]);
  expect(exported(items).text).toContain('VoicePath:Mage/b');
});

test('a copy has files of its own for the alternatives that have words', () => {
  const [{ value: rule }] = ruleItems({ paths: ['m/a', 'm/b'] });
  const ids = ['new', 'key'];
  expect(copyOfRule(rule, new Map([['m/a', 'Oh!']]), () => ids.shift()).items).toMatchObject([
    { key: 'key', value: { paths: ['m/new', 'm/b'] } },
    { key: 'm/new', value: 'Oh!' },
  ]);
});

test('a starter set adds only the missing rules, and keeps words that were changed', () => {
  const rules = itemsOf(starterSets(['Vivi'], new Map(), new Map()), BARK_RULE);
  rules.delete('vivi_start');
  const again = starterSets(['Vivi'], rules, new Map([['barks/vivi_start_1', 'Mine']]));
  expect(again.map(({ key }) => key)).toEqual(['vivi_start', 'barks/vivi_start_2']);
});
