import { Refusal } from '../../../refusal.ts';
import { limits } from './limits.ts';
import { quoted } from './problems.ts';

/** `{{Name: input}}`. The input may hold further tokens, and starts with `|` if it is all named. */
export interface Token {
  name: string;
  input: string;
}

export interface Arguments {
  /** All that stands before the first `|`. */
  text: string;
  values: string[];
  /** By name in lower case. */
  named: Map<string, string[]>;
}

export function hasTokens(text: string): boolean {
  return text.includes('{{');
}

/** From what stands between the braces, which is also how a condition names its token. */
export function parseToken(inside: string): Token {
  const end = inside.search(/[:|]|$/);
  const name = inside.slice(0, end).trim();
  if (name === '' || hasTokens(name)) throw new Refusal(`The token ${quoted(inside)} has no name.`);
  return { name, input: inside.slice(inside[end] === ':' ? end + 1 : end).trim() };
}

export function writeToken({ name, input }: Token): string {
  return name + (input === '' || input.startsWith('|') ? '' : ':') + input;
}

/** Plain text at the even positions, and what stands inside the outermost tokens at the odd ones. */
export function splitTokens(text: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: braces, index } of text.matchAll(/\{\{|\}\}/g)) {
    if (braces === '}}' && depth === 0) continue;
    if (braces === '{{' ? depth++ === 0 : --depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 2;
    }
    if (depth > limits.tokenDepth) throw new Refusal('Tokens are nested too deeply.');
  }
  if (depth > 0) throw new Refusal(`The token ${quoted(text.slice(start - 2))} is never closed.`);
  return [...parts, text.slice(start)];
}

export function splitOutsideTokens(text: string, separator: string): string[] {
  if (!hasTokens(text)) return text.split(separator);
  const pieces: string[] = [];
  splitTokens(text).forEach((part, position) => {
    const [first = '', ...rest] = position % 2 ? [`{{${part}}}`] : part.split(separator);
    pieces.push((pieces.pop() ?? '') + first);
    for (const piece of rest) pieces.push(piece);
  });
  return pieces;
}

export function splitList(text: string, separator = ','): string[] {
  return splitOutsideTokens(text, separator)
    .map((value) => value.trim())
    .filter((value) => value !== '');
}

export function parseArguments(input: string): Arguments {
  const [text = '', ...rest] = splitOutsideTokens(input, '|');
  const written = new Map(
    rest.map((argument) => {
      const [name = '', ...value] = argument.split('=');
      return [name.trim().toLowerCase(), value.join('=').trim()];
    }),
  );
  const given = written.get('inputseparator') ?? '';
  const separator = given === '' ? ',' : given;
  return {
    text: text.trim(),
    values: splitList(text, separator),
    named: new Map([...written].map(([name, value]) => [name, splitList(value, separator)])),
  };
}

/** Content Patcher compares values without regard to letter case. */
export function isAmong(value: string, values: readonly string[]): boolean {
  const wanted = value.toLowerCase();
  return values.some((other) => other === value || other.toLowerCase() === wanted);
}

export function overlap(a: readonly string[], b: readonly string[]): boolean {
  if (b.length < 4) return a.some((value) => isAmong(value, b));
  const others = new Set(b.map((value) => value.toLowerCase()));
  return a.some((value) => others.has(value.toLowerCase()));
}

export function distinct(values: readonly string[]): string[] {
  const seen = new Set<string>();
  return values.filter((value) => seen.size < seen.add(value.toLowerCase()).size);
}
