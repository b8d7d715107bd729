import { isNumber, keyOf, partsOf, wordsOf, type Word } from './file-match-words.ts';
import { takeFileName } from './take-file-name.ts';

export interface NamedLine {
  id: string;
  speaker: string | null;
  /** Equal for the lines that share a recording. */
  recording: string;
  /** From `Game.lookupOf`. The values that are paths count as names. */
  lookup: Record<string, unknown>;
}

/** One way to write a line: its ID or the game's name for it, with some or all of its folders. */
export interface LineName {
  line: NamedLine;
  words: Word[];
  /** The folders that it leaves out, outermost first. */
  outer: string[];
  /**
   * `whole` has as many folders as the ID, `part` has fewer, and `bare` has none. A `lookalike` is
   * a part that starts with a number as other IDs do, like `4/10` for `battle/4/10`.
   */
  reach: 'whole' | 'part' | 'lookalike' | 'bare';
  /** It stops short of the ID's end, as an entry's key does for each of its boxes. */
  stem: boolean;
}

export interface NameIndex {
  /** Both by `keyOf`. */
  sheetNames: Map<string, NamedLine[]>;
  names: Map<string, LineName[]>;
  /** Every word and every folder of those names. */
  words: Set<string>;
  folders: Set<string>;
}

function namesOf(line: NamedLine, hasNumberedIds: boolean): LineName[] {
  const id = wordsOf(line.id);
  const depth = partsOf(id).length;
  const paths = Object.values(line.lookup).filter(
    (value): value is string => typeof value === 'string' && /^\S+[/\\:]\S+$/.test(value),
  );
  return [id, ...paths.map(wordsOf)].flatMap((all) => {
    const parts = partsOf(all);
    const keys = parts.map(keyOf);
    const stem = all.length < id.length && all.every(({ text }, at) => text === id[at]?.text);
    return parts.flatMap((_, dropped): LineName[] => {
      const words = parts.slice(dropped).flat();
      const kept = parts.length - dropped;
      const part = hasNumberedIds && isNumber(keys[dropped] ?? '') ? 'lookalike' : 'part';
      const reach = kept >= depth ? 'whole' : kept > 1 ? part : 'bare';
      // Any numbered file would fit.
      if (reach === 'bare' && words.every(({ text }) => isNumber(text))) return [];
      return [{ line, words, outer: keys.slice(0, dropped), reach, stem }];
    });
  });
}

function file<Value>(map: Map<string, Value[]>, words: Word[], value: Value): void {
  const key = keyOf(words);
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export function indexNames(lines: readonly NamedLine[]): NameIndex {
  const index: NameIndex = {
    sheetNames: new Map(),
    names: new Map(),
    words: new Set(),
    folders: new Set(),
  };
  const hasNumberedIds = lines.some(({ id }) => /^\d+\//.test(id));
  for (const line of lines) {
    file(index.sheetNames, wordsOf(takeFileName(line.id)), line);
    for (const name of namesOf(line, hasNumberedIds)) {
      file(index.names, name.words, name);
      for (const folder of name.outer) index.folders.add(folder);
      if (name.outer.length === 0) for (const { text } of name.words) index.words.add(text);
    }
  }
  return index;
}
