import { count } from '../../../text/count.ts';
import { rowsOf } from '../../../text/rows.ts';
import type { MessageKey } from '../variants/variant.ts';

type Range = [from: number, to: number];
type Rule = [zone: Range, message: Range, map: Range];

const ANY: Range = [-Infinity, Infinity];

function rangeOf(word: string | undefined): Range | null {
  if (/^(?:\*|any)$/i.test(word ?? '')) return ANY;
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(word ?? '') ?? [];
  if (from === undefined) return null;
  return [Math.min(Number(from), Number(to)), Math.max(Number(from), Number(to))];
}

/** Which of `messages` a mod's DictionaryPatch.txt holds open until their voice ends. */
export function readHolds(
  patch: string,
  messages: MessageKey[],
): { held: MessageKey[]; warnings: string[] } {
  const rules = new Map<string, Rule>();
  const warnings: string[] = [];
  let otherRows = 0;
  let number = 0;
  for (const row of rowsOf(patch)) {
    number += 1;
    const [command = '', ...words] = row
      .replace(/(?:\/\/|#).*/, '')
      .trim()
      .split(/\s+/);
    if (command !== 'VoiceActingHoldDialog') {
      if (command !== '') otherRows += 1;
      continue;
    }
    const verb = ['Add', 'Remove', 'Set'].includes(words[0] ?? '') ? words.shift() : 'Add';
    const [zone, message, map] = [words[0], words[1], words[2] ?? '*'].map(rangeOf);
    if (!zone || !message || !map) {
      warnings.push(`Line ${number} of DictionaryPatch.txt is not a hold that Memoria can read.`);
      continue;
    }
    const rule: Rule = [zone, message, map];
    if (verb === 'Set') rules.clear();
    if (verb === 'Remove') rules.delete(rule.join());
    else rules.set(rule.join(), rule);
  }
  const standing = [...rules.values()];
  const onOneMap = standing.filter(([, , map]) => map !== ANY).length;
  if (onOneMap > 0) {
    warnings.push(
      `DictionaryPatch.txt limits ${count(onOneMap, 'hold')} to certain maps. Cuebooth holds a message on every map of its zone.`,
    );
  }
  if (otherRows > 0) {
    warnings.push(
      `DictionaryPatch.txt has ${count(otherRows, 'line')} about other things than holds, which Cuebooth does not export. Keep those in a mod of their own.`,
    );
  }
  const within = (value: number, [from, to]: Range): boolean => value >= from && value <= to;
  const held = messages.filter(({ zone, message }) =>
    standing.some(([zones, ids]) => within(zone, zones) && within(message, ids)),
  );
  return { held, warnings };
}
