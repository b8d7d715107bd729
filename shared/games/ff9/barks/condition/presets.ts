import type { Moment } from '../moments.ts';
import { checkCondition } from './check.ts';

/** Common conditions and what they mean. */
const PRESETS = new Map([
  ['GetRandom(0, 2) == 0', 'half of the time'],
  ['GetRandom(0, 3) == 0', 'one time in three'],
  ['GetRandom(0, 5) == 0', 'one time in five'],
  ['HP * 4 <= MaxHP', 'while badly hurt'],
  ['HP > 0', 'while still standing'],
  ['InTrance', 'in Trance'],
  ['IsRandomBattle', 'in a random battle'],
  ['!IsRandomBattle', 'in a story battle'],
  ['IsBattlePreemptive', 'in a pre-emptive attack'],
  ['IsBattleBackAttack', 'in a back attack'],
  ['!IsGarnetDepressed', 'unless the princess has lost her voice'],
  ['CommandId == BattleCommandId_Attack', 'for a plain attack'],
  ['CommandId == BattleCommandId_Item', 'for an item'],
  ['CommandId == BattleCommandId_Steal', 'for Steal'],
  ['CommandId == BattleCommandId_Defend', 'for Defend'],
  ['MPCost > 0', 'for an ability that costs MP'],
  ['HPDamage * 4 >= MaxHP', 'for a quarter of the speaker’s HP or more'],
  ['TargetIsPlayer', 'aimed at the party'],
  ['CasterIsPlayer', 'from one of the party'],
  ['CasterUnitId != UnitId', 'from someone else'],
]);

/** `[condition, meaning]` for those that work at this moment. */
export function presetsFor(moment: Moment): [string, string][] {
  return [...PRESETS].filter(([condition]) => checkCondition(condition, moment) === null);
}

/** What binds less tightly than `&&`. */
const LOOSE = /\|\||\bor\b|\?/;

/** Both must hold. */
export function withPreset(condition: string, preset: string): string {
  const first = condition.trim();
  if (first === '') return preset;
  return `${LOOSE.test(first) ? `(${first})` : first} && ${preset}`;
}

/** In plain words, as far as it begins or ends with presets. */
export function conditionInWords(condition: string): string[] {
  const parts = (LOOSE.test(condition) ? [condition] : condition.split('&&')).map((part) =>
    part.trim(),
  );
  const unknown = (part: string): boolean => !PRESETS.has(part);
  const [first, last] = [parts.findIndex(unknown), parts.findLastIndex(unknown)];
  const own = first < 0 ? '' : parts.splice(first, last - first + 1).join(' && ');
  const meanings = parts.flatMap((part) => PRESETS.get(part) ?? []);
  return own === '' ? meanings : [...meanings, `if ${own}`];
}
