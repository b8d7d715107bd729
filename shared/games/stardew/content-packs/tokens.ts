import { Refusal } from '../../../refusal.ts';
import { shortCode } from '../languages.ts';
import { factOf, holds } from './conditions.ts';
import { is, type Subject } from './facts.ts';
import { gameSubject, isGameToken } from './game-tokens.ts';
import { limits } from './limits.ts';
import { quoted } from './problems.ts';
import type { Reading, Scope } from './scope.ts';
import { stringTokens } from './string-tokens.ts';
import {
  distinct,
  hasTokens,
  overlap,
  parseArguments,
  parseToken,
  splitList,
  splitTokens,
  writeToken,
  type Arguments,
  type Token,
} from './token-syntax.ts';
import { translate } from './translate.ts';

/** No token of a pack's can have this name. */
export const TRANSLATED = ':';

function pickValue(subject: Subject, { trial }: Reading): string {
  return trial.pick((subject.domain ?? []).map((value) => is(subject, value))).values[0] ?? '';
}

function roll({ values, named }: Arguments, at: Reading): string[] {
  if (values.length < 2) return values;
  const name = named.get('key')?.join() ?? at.site;
  const domain = values.map((_, index) => String(index));
  const id = `roll ${values.length} ${name}`;
  const index = Number(pickValue({ kind: 'roll', id, name, single: true, domain }, at));
  return values.slice(index, index + 1);
}

function valuesIn(text: string, scope: Scope, at: Reading): string[] {
  const id = `${String(at.symbolic)} ${scope.site}`;
  const values =
    at.trial.values.get(id) ??
    distinct(splitList(expand(text, { ...at, ...scope, place: at.place })));
  at.trial.values.set(id, values);
  return values;
}

/** The last definition whose conditions hold wins. If none does, whatever uses it does not apply. */
function dynamicValues(name: string, at: Reading): string[] | null {
  const all = at.pack.dynamic.get(name);
  if (!all) return null;
  const id = `${String(at.symbolic)} before ${at.before} ${name}`;
  const known = at.trial.values.get(id);
  if (known) return known;
  at.pack.budget.spend('steps', all.length >> 4);
  const definitions = all.filter(({ order }) => order < at.before);
  if (definitions.length === 0) return null;
  for (const { order, text, when } of definitions.reverse()) {
    const scope = {
      pack: at.pack,
      place: at.place,
      site: `token ${order}`,
      locals: new Map(),
      before: order,
    };
    const inner = { ...at, ...scope, symbolic: false };
    if (!when.every((condition) => holds(condition, inner))) continue;
    const values = valuesIn(text, scope, at);
    at.trial.values.set(id, values);
    return values;
  }
  return at.trial.giveUp();
}

/** Null for a token whose values only the running game knows. */
export function knownValues(written: string, input: Arguments, at: Reading): string[] | null {
  const { pack } = at;
  const name = written.toLowerCase();
  const local = at.locals.get(name);
  if (local) return valuesIn(local.text, local.scope, at);
  const setting = pack.settings.get(name);
  const own = dynamicValues(name, at) ?? (setting && splitList(pickValue(setting, at)));
  if (own) return own;

  if (name === 'modid') return [pack.id];
  if (name === 'language') return [shortCode(pack.language.code)];
  if (name === 'random') return roll(input, at);

  if (name === 'internalassetkey') return [`SMAPI/${pack.id.toLowerCase()}/${input.text}`];
  if (hasTokens(input.text)) return null;
  const exists = (path: string): boolean => pack.files.find(path) !== null;
  if (name === 'hasfile') return [String(exists(input.text))];
  if (name === 'firstvalidfile') return [input.values.find(exists) ?? at.trial.giveUp()];
  const values = stringTokens.get(name)?.(input) ?? null;
  pack.budget.spend('steps', (values?.length ?? 0) >> 3);
  return values;
}

/** The token under its real name, with the tokens in its input filled in. */
export function resolveToken(token: Token, at: Reading): Token {
  at.pack.budget.spend('steps');
  const name = at.pack.aliases.get(token.name.toLowerCase()) ?? token.name;
  const inner = { ...at, site: `${at.site} ${name}` };
  // A translation is text like any other, so it needs no token to stand for it.
  if (/^i18n$/i.test(name))
    return { name: TRANSLATED, input: translate(token.input, { ...inner, symbolic: false }) };
  const symbolic = /^query$/i.test(name) || (at.symbolic && !/^(?:random|hasfile)$/i.test(name));
  return { name, input: expand(token.input, { ...inner, symbolic }) };
}

export function deeper(at: Reading): Reading {
  if (at.depth >= limits.tokenDepth) throw new Refusal('Tokens are nested too deeply.');
  return { ...at, depth: at.depth + 1 };
}

export function checkName(name: string, at: Reading): void {
  if (
    isGameToken(name) ||
    /^(?:AbsoluteFilePath|HasFile|FirstValidFile|FormatAssetName)$/i.test(name)
  )
    return;
  const message = `The token ${quoted(name)} is not defined, and Content Patcher may skip this patch. Its lines were imported all the same. Check the spelling or tell the mod's author.`;
  at.pack.problems.add('warning', at.place, message);
}

function gameText(token: Token, { text, named }: Arguments, at: Reading): string {
  const subject = gameSubject(token.name, text);
  const name = gameSubject(token.name).name;
  const unfilled = `{{${writeToken({ name, input: token.input })}}}`;
  if (at.symbolic || name === 'Query' || named.size > 0) return unfilled;
  if (subject.domain) return pickValue(subject, at);
  // The patch's own conditions may leave it only one value.
  const known = at.trial.facts.find((fact) => fact.subject.id === subject.id && fact.holds);
  return subject.single && known?.values.length === 1 ? known.values.join() : unfilled;
}

function tokenText(written: Token, at: Reading): string {
  const token = resolveToken(written, at);
  if (token.name === TRANSLATED) return token.input;
  const input = parseArguments(token.input);
  const search = input.named.get('contains');
  if (search && !at.symbolic) {
    const fact = factOf(token, ['true'], at);
    return String(typeof fact === 'boolean' ? fact : at.trial.test(fact));
  }
  const values = knownValues(token.name, input, at);
  if (values === null) {
    checkName(token.name, at);
    return gameText(token, input, at);
  }
  const position = input.named.get('valueat');
  if (!search && !position) return values.join(', ');
  if (values.some(hasTokens))
    return `{{Merge:${values.join(', ')}${token.input.slice(token.input.indexOf('|'))}}}`;
  if (search) return String(overlap(values, search));
  return values.at(Number(position?.[0])) ?? '';
}

/** Fills in the tokens of a text. One that has no value at import stays as `{{Name}}`. */
export function expand(text: string, outer: Reading): string {
  if (!hasTokens(text)) return text;
  outer.pack.budget.spend('characters', text.length);
  const at = deeper(outer);
  let length = 0;
  const parts = splitTokens(text).map((part, position) => {
    const filled = position % 2 ? tokenText(parseToken(part), at) : part;
    length += filled.length;
    if (length > limits.textLength) at.pack.budget.spendText(length);
    return filled;
  });
  at.pack.budget.spendText(length);
  return parts.join('').trim();
}
