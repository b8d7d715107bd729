import { expect, test } from 'vitest';
import { checkCondition } from './check.ts';
import { completions } from './complete.ts';
import { conditionInWords, withPreset } from './presets.ts';

test.each([
  '',
  'HPDamage > 500 && GetRandom(0, 4) == 0',
  "not (Name = 'O\\'Hara') or [HP] <> -1.5e3",
  'CasterHasSA(3) ? Exp > Exp(.5) : true',
  'AbilityId == BattleAbilityId_NotInAnyList',
  'CheckAnyStatus(CurrentStatus, BattleStatus_Poison, BattleStatus_Set_Any)',
  'BattleUnitFilter(CandidateHP == 0) != 0 and GetRandom() % 2',
])('%s is sound', (condition) => {
  expect(checkCondition(condition, 'Damaged')).toBeNull();
});

test.each([
  ['HP >', 3, 'A name or a number must follow ">".'],
  ['HP => 3', 4, 'A name or a number must come before ">".'],
  ['!!InTrance', 1, 'A name or a number must come before "!".'],
  ['(HP > 3', 0, 'This "(" is never closed.'],
  ['HP > 3)', 6, 'This ")" closes nothing.'],
  ['HP > 3 AND MP', 7, 'Put &&, || or a comparison such as == before "AND".'],
  ['HP > 0,5', 6, '"," does not belong here.'],
  ['HP ? 1', 3, 'This "?" needs its ":".'],
  ['Name == "Vivi"', 8, "Text goes between straight single quotes, as in 'Vivi'."],
  ["Name == 'Vivi", 8, 'This text has no closing quote, or a lone backslash in it.'],
  ['HP\u00a0> 1', 2, 'This is not an ordinary space.'],
  ['GetRandom(4)', 0, 'GetRandom takes 0 values or 2 values in its brackets, not 1.'],
  ['GetRandom', 0, 'GetRandom is a function, and needs brackets after it.'],
  ['HP()', 0, 'HP is a value, and takes no brackets.'],
  ['1 + Wibblefish', 4, 'The game knows no name "Wibblefish".'],
])('%s slips at %i', (condition, start, message) => {
  expect(checkCondition(condition, 'Damaged')).toMatchObject({ start, message });
});

test.each([
  ['hp > 1', 'HP'],
  ['HPDamge > 1', 'HPDamage'],
  ['TargetHP > 1', 'CasterHP'],
  ['InTrance == True', 'true'],
  ['IsCharacterInParty(CharacterId_Dagger)', 'CharacterId_Garnet'],
])('%s suggests %s', (condition, suggestion) => {
  expect(checkCondition(condition, 'Damaged').suggestion).toBe(suggestion);
});

test.each([
  ['HPDamage', 'HitEffect', 'CommandPerform'],
  ['CommandId', 'Cover', 'Added'],
  ['TargetHP', 'CommandInput', 'Healed'],
  ['VictoryFocusIndex', 'Flee', 'Used'],
])('%s exists at %s and not at %s', (name, inside, outside) => {
  expect(checkCondition(name, inside)).toBeNull();
  expect(checkCondition(name, outside).message).toContain('does not give at this moment');
});

test('endless brackets are a slip and not a crash', () => {
  expect(checkCondition('('.repeat(50_000), 'Added').message).toBe('There are too many brackets.');
});

test('completion offers the names in scope for the word at the caret', () => {
  const names = (text, caret, moment) =>
    completions(text, caret, moment).terms.map(({ name }) => name);
  expect(names('1 < hpdam + 2', 9, 'Damaged')).toEqual(['HPDamage', 'CasterHPDamage']);
  expect(completions('1 < hpdam + 2', 6, 'Damaged')).toMatchObject({ start: 4, end: 9 });
  expect(names('hpdam', 5, 'BattleStart')).toEqual([]);
  expect(names('CasterHP', 8, 'Damaged')).toEqual(['CasterHP', 'CasterHPDamage']);
  expect(names('HP ', 3, 'Damaged')).toEqual([]);
  expect(names("Name == 'Vi", 11, 'Damaged')).toEqual([]);
});

test('a common condition narrows the whole of what was there', () => {
  expect(withPreset('HP < 5 || MP < 5', 'InTrance')).toBe('(HP < 5 || MP < 5) && InTrance');
});

test.each([
  ['', []],
  ['MP < 5 && InTrance', ['in Trance', 'if MP < 5']],
  ['MP < 5 || HP < 5 && InTrance', ['if MP < 5 || HP < 5 && InTrance']],
  ['!(MP < 5 && InTrance && HP < 5)', ['if !(MP < 5 && InTrance && HP < 5)']],
])('%j reads as %j', (condition, words) => {
  expect(conditionInWords(condition)).toEqual(words);
});
