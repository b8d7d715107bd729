import { assetPath, isDailyKey, ownerOf, type FolderKind } from '../content/asset.ts';
import type { Library } from '../content/library.ts';

const SPEAKER_OR_REPLY =
  /speak +([^\s?"]+)|\$r +[^\s#]+ +[^\s#]+ +([^\s#]+)|\$q +[^\s#]+ +([^\s#]+)/gi;

/**
 * Returns a test for entries that the game reaches only through a question, in any dialogue or
 * event. They play under the key of the line that asks, so their own key is never looked up.
 */
export function findReplyKeys(library: Library): (assetName: string, key: string) => boolean {
  const replies = new Set<string>();
  const nameOf = (owner: string, key: string): string => `${owner.toLowerCase()}:${key}`;
  for (const kind of ['dialogue', 'events'] satisfies FolderKind[]) {
    for (const name of library.namesOf(kind)) {
      const path = assetPath({ kind, name });
      for (const entry of library.table(path)?.keys() ?? []) {
        const text = library
          .wordings(path, entry)
          .map((wording) => wording.text)
          .join('#');
        let owner = kind === 'dialogue' ? ownerOf(name, entry) : null;
        for (const [, actor, reply, fallback] of text.matchAll(SPEAKER_OR_REPLY)) {
          if (kind === 'events') owner = actor ?? owner;
          const key = reply ?? fallback;
          if (owner !== null && key !== undefined) replies.add(nameOf(owner, key));
        }
      }
    }
  }
  return (assetName, key) => replies.has(nameOf(assetName, key)) && !isDailyKey(key);
}
