import { Refusal } from '../../../refusal.ts';
import { is, negate, type Fact } from './facts.ts';
import { gameSubject } from './game-tokens.ts';
import { quoted } from './problems.ts';
import type { Reading } from './scope.ts';
import {
  hasTokens,
  isAmong,
  overlap,
  parseArguments,
  parseToken,
  splitList,
  splitTokens,
  type Token,
} from './token-syntax.ts';
import { checkName, deeper, expand, knownValues, resolveToken, TRANSLATED } from './tokens.ts';

/** A truth that is known at import, or the fact on which it depends. */
type Verdict = boolean | Fact;

function gameFact(name: string, input: string, wanted: string[], at: Reading): Verdict {
  checkName(name, at);
  const subject = gameSubject(name, input);
  if (subject.id === 'hasmod' && overlap(wanted, at.pack.requiredMods)) return true;
  // Older packs ask `"HasFlag:x": true`, where the input is no player.
  const isOldForm =
    /^Has/i.test(name) &&
    input !== '' &&
    /^(?:true|false)$/i.test(wanted.join()) &&
    !/^HasValue$|\//i.test(name);
  if (isOldForm) return factOf({ name, input: `|contains=${input}` }, wanted, at);
  const values = wanted.map(
    (value) => subject.domain?.find((known) => isAmong(known, [value])) ?? value,
  );
  return values.length > 0 && { subject, values, holds: true };
}

function hasAnyOf(token: Token, wanted: string[], at: Reading): Verdict {
  const input = parseArguments(token.input);
  const name = token.name.toLowerCase();
  const position = input.named.get('valueat')?.[0];
  const setting =
    at.locals.has(name) || at.pack.dynamic.has(name) ? null : at.pack.settings.get(name);
  if (setting?.domain && position === undefined) {
    const choices = setting.domain.filter((choice) => overlap(splitList(choice), wanted));
    return (
      choices.length === setting.domain.length || (choices.length > 0 && is(setting, ...choices))
    );
  }
  const all = knownValues(token.name, input, at);
  if (all === null) {
    const rest = [...input.named].filter(([key]) => key !== 'contains');
    const named = rest.map(([key, values]) => `|${key}=${values.join(', ')}`).join('');
    return gameFact(token.name, input.text + named, wanted, at);
  }
  const values = position === undefined ? all : [all.at(Number(position)) ?? ''];
  if (overlap(values, wanted)) return true;
  if (![...values, ...wanted].some(hasTokens)) return false;
  // The pack's own token stands for one of the game's.
  const [before, inside = '', after, ...more] = splitTokens(values.join(', '));
  return before === '' && after === '' && more.length === 0
    ? factOf(parseToken(inside), wanted, deeper(at))
    : gameFact('Merge', values.join(', '), wanted, at);
}

/** Whether a token, its input filled in, has one of the wanted values. */
export function factOf(token: Token, wanted: string[], at: Reading): Verdict {
  if (token.name === TRANSLATED) return isAmong(token.input, wanted);
  const search = parseArguments(token.input).named.get('contains');
  if (!search) return hasAnyOf(token, wanted, at);
  const [yes, no] = [isAmong('true', wanted), isAmong('false', wanted)];
  if (yes === no) return yes;
  const verdict = hasAnyOf(token, search, at);
  if (yes) return verdict;
  return typeof verdict === 'boolean' ? !verdict : negate(verdict);
}

function verdictOn([key, value]: [string, string], outer: Reading): Verdict {
  if (value.trim() === '') throw new Refusal(`The condition ${quoted(key)} has no value.`);
  outer.pack.budget.spend('steps', 8);
  const at = deeper({ ...outer, site: `${outer.site} when ${key}` });
  const [before, inside, after] = splitTokens(key.trim());
  const token = resolveToken(parseToken(before === '' && after === '' ? (inside ?? '') : key), at);
  return factOf(token, splitList(expand(value, at)), at);
}

/** Tries both answers where the condition is open. */
export function holds(condition: [string, string], at: Reading): boolean {
  const verdict = verdictOn(condition, at);
  return typeof verdict === 'boolean' ? verdict : at.trial.test(verdict);
}

/** Goes on only where the condition holds. */
export function insistOn(condition: [string, string], at: Reading): void {
  const verdict = verdictOn(condition, at);
  if (verdict === false) at.trial.giveUp();
  else if (verdict !== true) at.trial.pick([verdict]);
}
