import { count } from '../../../../text/count.ts';
import type { Moment } from '../moments.ts';
import { nearest } from './nearest.ts';
import { CANDIDATE_TERMS, isUnverifiedConstant, TERMS, type Term } from './scope.ts';
import { parseCondition, type NameUse, type Slip } from './syntax.ts';

/** What players call these, and the game does not. */
const BETTER_KNOWN = new Map([
  ['CharacterId_Dagger', 'CharacterId_Garnet'],
  ['EffectElement_Ice', 'EffectElement_Cold'],
  ['EffectElement_Water', 'EffectElement_Aqua'],
  ['EffectElement_Shadow', 'EffectElement_Darkness'],
]);

function callFault({ name, arity }: Term, given: number | null): string | null {
  if (arity === null) return given === null ? null : `${name} is a value, and takes no brackets.`;
  if (given === null) return `${name} is a function, and needs brackets after it.`;
  const counts = arity.split(',').map((each) => parseInt(each));
  const open = arity.endsWith('+');
  if (counts.some((wanted) => given === wanted || (open && given > wanted))) return null;
  const wanted = counts.map((each) => count(each, 'value')).join(' or ');
  return `${name} takes ${open ? 'at least ' : ''}${wanted} in its brackets, not ${given}.`;
}

function nameSlip(use: NameUse, moment: Moment): Slip | null {
  const { name, start, end, argumentCount, within } = use;
  const all = within.includes('BattleUnitFilter') ? [...TERMS, ...CANDIDATE_TERMS] : TERMS;
  const namesakes = all.filter((term) => term.name === name);
  const here = namesakes.filter(({ moments }) => moments.includes(moment));
  if (here.length > 0) {
    const faults = here.map((term) => callFault(term, argumentCount));
    const [message] = faults;
    return message && !faults.includes(null) ? { start, end, message } : null;
  }
  if (argumentCount === null && isUnverifiedConstant(name)) return null;

  const known = all.flatMap((term) => (term.moments.includes(moment) ? term.name : []));
  const [elsewhere] = namesakes;
  const bare = name.replace(/^(Target|Caster)/, '');
  const suggestion = elsewhere
    ? [`Target${bare}`, `Caster${bare}`, bare].find((other) => known.includes(other))
    : (BETTER_KNOWN.get(name) ?? nearest(name, [...known, 'true', 'false']));
  const cause = elsewhere
    ? `${name} is about ${elsewhere.about}, which the game does not give at this moment.`
    : `The game knows no name "${name}".`;
  if (suggestion !== undefined) {
    return { start, end, message: `${cause} Did you mean ${suggestion}?`, suggestion };
  }
  return { start, end, message: elsewhere ? `${cause} Choose another moment or name.` : cause };
}

/** The first thing that would make the game fail on a condition. An empty one always passes. */
export function checkCondition(condition: string, moment: Moment): Slip | null {
  if (condition.trim() === '') return null;
  const cut = /\/\/|\[\/?Condition\]/.exec(condition);
  if (cut) {
    const message = `"${cut[0]}" would cut the condition short in the game’s file. Remove it.`;
    return { start: cut.index, end: cut.index + cut[0].length, message };
  }
  const parsed = parseCondition(condition);
  if (!Array.isArray(parsed)) return parsed;
  for (const use of parsed) {
    const slip = nameSlip(use, moment);
    if (slip) return slip;
  }
  return null;
}
