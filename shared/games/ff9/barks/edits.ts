import { item, type Item } from '../../items.ts';
import { BARK_FOLDER, folderOf, foldPath, pathFault } from './paths.ts';
import { BARK_RULE, BARK_WORDS, type BarkRule } from './rule.ts';

export function wordsItem(path: string, words: string): Item {
  return item(BARK_WORDS, foldPath(path), words || null);
}

/**
 * The path of a new alternative, beside the rule's others so that they make one block. `id` is
 * random, so that it never inherits the takes of a removed one, or meets a team-mate's.
 */
export function newPath({ paths: [first] }: BarkRule, id: string): string {
  const beside = `${first === undefined ? BARK_FOLDER : folderOf(first)}${id}`;
  return pathFault(beside) === null ? beside : BARK_FOLDER + id;
}

/**
 * An alternative with words gets a file of its own, so that the copy can go to another speaker;
 * while speaker and words stay equal, the two share a recording. One without keeps its file.
 */
export function copyOfRule(
  rule: BarkRule,
  words: ReadonlyMap<string, string>,
  newId: () => string,
): { key: string; items: Item[] } {
  const items: Item[] = [];
  const paths = rule.paths.map((path) => {
    const said = words.get(foldPath(path));
    if (said === undefined) return path;
    const copy = newPath(rule, newId());
    items.push(wordsItem(copy, said));
    return copy;
  });
  const key = newId();
  const copy = { ...rule, paths, order: rule.order + 0.001, source: '' };
  return { key, items: [item(BARK_RULE, key, copy), ...items] };
}
