import type { Scene, ScriptLine } from '../../../script/line.ts';
import { spokenText } from '../../../script/spoken-text.ts';
import type { ItemLinesRequest } from '../../game.ts';
import { itemsOf } from '../../items.ts';
import { lineId, type BarkAddress } from '../address.ts';
import { partyNames } from '../party.ts';
import { describeRule, speakerOfRule } from './describe.ts';
import { foldPath, nameOf, speller } from './paths.ts';
import { BARK_RULE, BARK_WORDS, inFileOrder, type BarkRule, type BarkRules } from './rule.ts';
import { PARTY } from './speakers.ts';

export const BARK_BRANCH = 'Battle barks';

/** One file, and so one line. */
export interface Alternative {
  id: string;
  /** As the mod spells it. Merged copies of a project may each have spelt a folder differently. */
  path: string;
  rules: [BarkRule, ...BarkRule[]];
}

/** By folded path. */
export function alternativesOf(rules: BarkRules): Map<string, Alternative> {
  const spell = speller();
  const alternatives = new Map<string, Alternative>();
  for (const [, rule] of inFileOrder(rules)) {
    for (const path of rule.paths) {
      const known = alternatives.get(foldPath(path));
      if (!known) {
        const id = lineId({ kind: 'bark', path });
        alternatives.set(foldPath(path), { id, path: spell(path), rules: [rule] });
      } else if (!known.rules.includes(rule)) known.rules.push(rule);
    }
  }
  return alternatives;
}

/** It holds the whole path, because lines of one speaker with equal text share a recording. */
export function standInWords(path: string): string {
  const name = nameOf(path).replace(/[_-]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' ');
  return `${name.trim()} (${path})`;
}

function sceneOf({ speakers: [first = ''] }: BarkRule, speaker: string | null): Scene {
  const name = speaker ?? 'No speaker';
  const place = PARTY.includes(first) ? PARTY.indexOf(first) : PARTY.length;
  return { id: `barks/${name}`, path: [BARK_BRANCH, name], sortKey: `barks-${place}-${name}` };
}

export function barkLines({ items, language }: Pick<ItemLinesRequest, 'items' | 'language'>): {
  scenes: Scene[];
  lines: ScriptLine<BarkAddress>[];
} {
  const party = partyNames(language, []);
  const allWords = itemsOf(items, BARK_WORDS);
  const scenes = new Map<string, Scene>();
  const alternatives = [...alternativesOf(itemsOf(items, BARK_RULE))];
  const lines = alternatives.map(([key, { id, path, rules }], order): ScriptLine<BarkAddress> => {
    const speaker = speakerOfRule(rules[0], party);
    const scene = sceneOf(rules[0], speaker);
    scenes.set(scene.id, scene);
    const words = allWords.get(key)?.trim() ?? '';
    const hints = [...new Set(rules.map((rule) => describeRule(rule, party)))];
    return {
      ...spokenText([words || standInWords(path)]),
      id,
      speaker,
      source: words || path,
      scene: scene.id,
      order,
      origin: 'barks',
      entry: key,
      hints: words ? hints : [...hints, 'No words yet: this is the file’s name'],
      unvoiceable: null,
      address: { kind: 'bark', path },
    };
  });
  return { scenes: [...scenes.values()], lines };
}
