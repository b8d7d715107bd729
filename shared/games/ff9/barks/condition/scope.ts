import { MOMENT_NAMES, momentsOf, type Moment } from '../moments.ts';
import { PARTY } from '../speakers.ts';
import { BATTLE_STATUSES } from '../statuses.ts';
import * as words from './vocabulary.ts';

export interface Term {
  name: string;
  /** For a function, as the vocabulary writes it. */
  arity: string | null;
  /** Completes "It is about …". */
  about: string;
  moments: readonly Moment[];
}

function terms(list: string, about: string, moments: readonly Moment[], prefix = ''): Term[] {
  return list.split(/\s+/).map((entry) => {
    const [name = '', arity = null] = entry.split('/');
    return { name: prefix + name, arity, about, moments };
  });
}

export const TERMS: readonly Term[] = [
  ...terms(words.UNIT, 'the speaker', MOMENT_NAMES),
  ...terms(words.EFFECT, 'the hit', [...momentsOf('Hitted'), 'HitEffect']),
  ...terms(words.COMMAND, 'the command', momentsOf('Act', 'Hitted')),
  ...terms(words.COMMON, 'the game', MOMENT_NAMES),
  ...terms(words.UNIT, 'the speaker’s target', momentsOf('Act'), 'Target'),
  ...terms(words.UNIT, 'whoever targets the speaker', momentsOf('Hitted'), 'Caster'),
  ...terms('VictoryFocusIndex', 'who acted last in the battle', momentsOf('BattleInOut')),
  ...terms(words.ARITHMETIC, 'arithmetic', MOMENT_NAMES),
  ...terms([...PARTY, 'NONE'].join(' '), 'a character', MOMENT_NAMES, 'CharacterId_'),
  ...terms(BATTLE_STATUSES.join(' '), 'a status', MOMENT_NAMES, 'BattleStatus_'),
  ...terms(words.ELEMENTS, 'an element', MOMENT_NAMES, 'EffectElement_'),
  ...terms(words.COMMANDS, 'a command', MOMENT_NAMES, 'BattleCommandId_'),
];

/** These exist only in the brackets of `BattleUnitFilter`. */
export const CANDIDATE_TERMS = terms(words.UNIT, 'each fighter', MOMENT_NAMES, 'Candidate');

export const ENUM_PREFIXES = terms(
  words.OPEN_ENUMS.replace(/\w+/g, '$&_'),
  'the start of a constant',
  MOMENT_NAMES,
);

/** A constant whose member may well exist. Every enum also takes a number for a member. */
export function isUnverifiedConstant(name: string): boolean {
  const open = ENUM_PREFIXES.some((prefix) => name.startsWith(prefix.name) && name !== prefix.name);
  return open || /^(CharacterId|EffectElement)_\d+$/.test(name);
}
