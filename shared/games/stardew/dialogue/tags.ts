import type { Library } from '../content/library.ts';
import { argumentsOf } from './arguments.ts';
import { resolveGender, type AskGender } from './gender.ts';

/** Ends a text that includes itself. */
const MAX_EXPANSIONS = 200;

const EXPANDABLE = /\[(?:LocalizedText|GenderedText) [^[\]]*\]/gi;

/**
 * Expands the tags whose value the content decides, innermost first. Tags that depend on the
 * player's save stay, and so does a `[LocalizedText]` whose text cannot be found.
 */
export function expandTags(
  text: string,
  library: Pick<Library, 'text'>,
  gender: AskGender,
): string {
  if (!text.includes('[')) return text;
  let expansions = 0;
  const expand = (tag: string): string => {
    if (++expansions > MAX_EXPANSIONS) return tag;
    const [name = '', first = '', ...rest] = argumentsOf(tag.slice(1, -1));
    if (name.toLowerCase() === 'genderedtext')
      return gender() === 'male' ? first : (rest[0] ?? first);
    const loaded = library.text(first);
    if (loaded === null) return tag;
    return resolveGender(loaded, gender).replace(
      /\{(\d+)\}/g,
      (slot, position: string) => rest[Number(position)] ?? slot,
    );
  };
  let expanded = text;
  for (let before = ''; before !== expanded;) {
    before = expanded;
    expanded = before.replace(EXPANDABLE, expand);
  }
  return expanded.replaceAll('\\n', '\n').replaceAll('\u00a0', ' ').replaceAll('\u200b', '');
}

/** The key of a `[LocalizedText]` that `expandTags` had to leave. */
export function unresolvedKey(expanded: string): string | null {
  return /\[LocalizedText +([^\s\]]+)/i.exec(expanded)?.[1] ?? null;
}
