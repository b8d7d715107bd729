import type { Moment } from '../moments.ts';
import { checkCondition } from './check.ts';

/** Common conditions and what they mean. */
const PRESETS = new Map([
  ['GetRandom(0, 2) == 0', 'half of the time'],
  ['GetRandom(0, 3) == 0', 'one time in three'],
  ['GetRandom(0, 5) == 0', 'one time in five'],
  ['HP * 4 <= MaxHP', 'when badly hurt'],
  ['HP > 0', 'when still standing'],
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

/** Both must hold. */
export function withPreset(condition: string, preset: string): string {
  const first = condition.trim();
  if (first === '') return preset;
  return `${/\|\||\bor\b|\?/.test(first) ? `(${first})` : first} && ${preset}`;
}

/** In plain words where it is made of presets alone. */
export function conditionInWords(condition: string): string[] {
  if (condition.trim() === '') return [];
  const parts = condition.split('&&');
  const meanings = parts.flatMap((part) => PRESETS.get(part.trim()) ?? []);
  return meanings.length === parts.length ? meanings : [`if ${condition.trim()}`];
}
