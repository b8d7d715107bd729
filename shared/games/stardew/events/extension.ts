import { splitOutsideQuotes } from '../dialogue/arguments.ts';
import type { Command } from './commands.ts';

/*
 * Commands that a mod adds to the game's. Only its author's documentation was at hand, so the text
 * is certain and the key under which it shows is not.
 */

const WRAPPERS = new Set(
  'if else ifchar ifitem ifmod ifflag ifclass gsq for foreach parsetokens addanswer'.split(' '),
);
const ROUTES = new Set(
  'func switchrandomevent addrandomevent setgotoevent gotoevent addanswer'.split(' '),
);
const NESTABLE = new Set([
  ...'speak speakrandom splitspeak message textabovehead fork switchevent end'.split(' '),
  ...WRAPPERS,
  ...ROUTES,
]);
const MAX_NESTING = 16;
/** `$$array`, and `$name` or `$class.field` where that is none of the game's own codes. */
const VARIABLE =
  /\$\$([A-Za-z_]\w*)|\$(?!(?:[a-z]|action|query|neutral)(?!\w))([A-Za-z_]\w*(?:\.[a-z_]\w*)?)/g;

export function isExtension({ name, words }: Command): boolean {
  if (name === 'speak') return /^\$/.test(words[0] ?? '') || /\$\$[A-Za-z_]\w/.test(words[1] ?? '');
  return name === 'speakrandom' || WRAPPERS.has(name) || ROUTES.has(name);
}

/** The commands of `{a;b}`. */
function groupMembers(group: string): string[] {
  const members: string[] = [];
  let depth = 0;
  for (const piece of splitOutsideQuotes(group.trim().replace(/^\{|\}$/g, ''), ';')) {
    members.push(depth > 0 ? `${members.pop() ?? ''};${piece}` : piece);
    const unquoted = piece.replace(/"[^"]*"/g, '');
    depth += unquoted.split('{').length - unquoted.split('}').length;
  }
  return members.map((member) => member.trim());
}

/** The commands inside a condition, a loop or an answer, however deep, in order. */
export function nestedCommands(text: string, depth = 0): string[] {
  const [name = '', ...words] = splitOutsideQuotes(text.trim(), ' ');
  if (!WRAPPERS.has(name.toLowerCase()) || depth === MAX_NESTING) return [];
  const start = words.findIndex(
    (word) => /^\{(?!\{)/.test(word) || NESTABLE.has(word.toLowerCase()),
  );
  if (start < 0) return [];
  const rest = words.slice(start).join(' ');
  return (rest.startsWith('{') ? groupMembers(rest) : [rest]).flatMap((inner) => [
    inner,
    ...nestedCommands(inner, depth + 1),
  ]);
}

/** The words of a command that may name a fork. */
export function routesOf({ name, words }: Command): string[] {
  return ROUTES.has(name)
    ? words.slice(name === 'addanswer' ? 1 : 0).flatMap((word) => word.split(/[;,]/))
    : [];
}

/** `speakRandom <npc> a;b;c` */
export function randomTexts(text: string): string[] {
  const texts = text.replace(/^\s*\S+\s+\S+\s*/, '').split(';');
  return texts.map((each) => each.trim().replace(/^"|"$/g, ''));
}

/** Writes variables as a pack's tokens, which become placeholders. */
export function markVariables(text: string): string {
  return text.replace(VARIABLE, (_, array?: string, name?: string) => `{{${array ?? name ?? ''}}}`);
}
