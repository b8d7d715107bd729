import type { Library } from '../content/library.ts';
import { importLimits } from '../limits.ts';
import { argumentsOf } from './arguments.ts';
import { resolveGender, type AskGender } from './gender.ts';

/** Ends a text that includes itself. */
const MAX_EXPANSIONS = 500;

const NAMES = 'LocalizedText|GenderedText|EscapedText';
/** One with no other such tag inside it. */
const EXPANDABLE = new RegExp(
  String.raw`\[(?:${NAMES}) (?:[^[\]]|\[(?!${NAMES})[^[\]]*\])*\]`,
  'gi',
);

/** Keeps words together as one argument of an outer tag; plain spaces come back at the end. */
const unbroken = (words: string): string => words.replaceAll(' ', '\u00a0');

/**
 * Expands the tags whose value the content decides, innermost first. Tags that depend on the
 * player's save stay, and so does a `[LocalizedText]` whose text is missing or never ends.
 */
export function expandTags(
  text: string,
  library: Pick<Library, 'text'>,
  gender: AskGender,
): string {
  if (!text.includes('[')) return text;
  let [expansions, loadedLength] = [0, 0];
  const isRunaway = (): boolean =>
    expansions > MAX_EXPANSIONS || loadedLength > importLimits.textLength;
  const expand = (tag: string): string => {
    expansions += 1;
    if (isRunaway()) return tag;
    const inside = tag.slice(1, -1).replace(/\[[^[\]]*\]/g, unbroken);
    const [name = '', first = '', ...rest] = argumentsOf(inside);
    if (name.toLowerCase() === 'escapedtext') return unbroken([first, ...rest].join(' '));
    if (name.toLowerCase() === 'genderedtext')
      return gender() === 'male' ? first : (rest[0] ?? first);
    const loaded = library.text(first);
    if (loaded === null) return tag;
    loadedLength += loaded.length;
    return resolveGender(loaded, gender).replace(/\{(\d+)\}/g, (slot, position: string) => {
      const argument = rest[Number(position)] ?? slot;
      loadedLength += argument.length;
      return isRunaway() ? slot : argument;
    });
  };
  let expanded = text;
  for (let before = ''; before !== expanded;) {
    before = expanded;
    expanded = before.replace(EXPANDABLE, expand);
  }
  if (isRunaway()) return text;
  return expanded.replaceAll('\\n', '\n').replaceAll('\u00a0', ' ').replaceAll('\u200b', '');
}

/** The key of a `[LocalizedText]` that `expandTags` had to leave. */
export function unresolvedKey(expanded: string): string | null {
  return /\[LocalizedText +([^\s\]]+)/i.exec(expanded)?.[1] ?? null;
}
