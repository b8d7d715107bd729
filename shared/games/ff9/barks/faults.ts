import { checkCondition } from './condition/check.ts';
import { isAboutStatus } from './moments.ts';
import type { BarkRule } from './rule.ts';
import { enemyOf, modelStanding, speakerFault } from './speakers.ts';
import { BATTLE_STATUSES, statusName, USED_STATUSES } from './statuses.ts';

export interface RuleFault {
  /** An error keeps the rule out of the mod. */
  severity: 'warning' | 'error';
  field: 'held' | 'moment' | 'speakers' | 'status' | 'condition' | 'paths';
  message: string;
}

function error(field: RuleFault['field'], message: string): RuleFault {
  return { severity: 'error', field, message };
}

function* speakerFaults(speakers: string[]): Generator<RuleFault> {
  if (speakers.length === 0) yield error('speakers', 'Nobody speaks. Choose a speaker.');
  for (const speaker of speakers) {
    const fault = speakerFault(speaker);
    const model = enemyOf(speaker)?.model ?? '';
    if (fault !== null) yield error('speakers', fault);
    else if (modelStanding(model) === 'unverified') {
      const message = `${model} is not a monster’s model, so Cuebooth cannot check its spelling.`;
      yield { severity: 'warning', field: 'speakers', message };
    }
  }
}

function* statusFaults({ moment, status }: BarkRule): Generator<RuleFault> {
  if (status === null || !BATTLE_STATUSES.includes(status)) {
    yield error('status', 'It names no status that the game knows. Choose one.');
  } else if (moment === 'Used' && !USED_STATUSES.includes(status)) {
    const message = `The game reports no effect for ${statusName(status)}, so this plays only if another mod adds one.`;
    yield { severity: 'warning', field: 'status', message };
  }
}

export function faultsOf(rule: BarkRule): RuleFault[] {
  const { held, moment, speakers, condition, paths } = rule;
  const faults = [...speakerFaults(speakers)];
  if (held !== null) faults.unshift(error('held', held));
  if (moment === null) {
    const message = 'Its trigger is unknown, or does not go with its moment. Choose when it plays.';
    faults.push(error('moment', message));
  }
  if (isAboutStatus(moment)) faults.push(...statusFaults(rule));
  const slip = moment && checkCondition(condition, moment);
  if (slip) {
    faults.push(error('condition', `Condition, position ${slip.start + 1}: ${slip.message}`));
  }
  if (paths.length === 0) faults.push(error('paths', 'It has nothing to say. Add some words.'));
  return faults;
}

export function errorsOf(rule: BarkRule): string[] {
  return faultsOf(rule).flatMap(({ severity, message }) => (severity === 'error' ? message : []));
}
