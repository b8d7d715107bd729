import { baseName } from '../../disk.ts';
import type { Item } from '../../items.ts';
import { importBarks } from '../barks/import-barks.ts';
import type { Reading } from './reading.ts';

const BARK_FILE = /^BattleVoiceEffects\b.*\.txt$/i;

/** The rules of the bark files that are among `paths` or directly in them. */
export function readBarkFiles(
  reading: Reading,
  paths: readonly string[],
  stored: readonly Item[],
): { items: Item[]; rules: number } {
  const files = paths.flatMap((path) => {
    if (reading.disk.kindOf(path) === 'file') return BARK_FILE.test(baseName(path)) ? path : [];
    return reading.find(path, 'BattleVoiceEffects.txt') ?? [];
  });
  const keyed = (items: readonly Item[]): Item[] => [
    ...new Map(items.map((item) => [`${item.type}:${item.key}`, item])).values(),
  ];
  let items: Item[] = [];
  let rules = 0;
  for (const path of new Set(files)) {
    const text = reading.text(path);
    if (text === null) continue;
    const found = importBarks({ path, text, existing: keyed([...stored, ...items]) });
    items = keyed([...items, ...found.items]);
    rules += found.rules;
    reading.problems.push(...found.problems);
  }
  return { items, rules };
}
