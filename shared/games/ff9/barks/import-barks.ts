import type { ImportProblem } from '../../game.ts';
import { item, itemsOf, type Item } from '../../items.ts';
import { shortHash } from '../../../text/short-hash.ts';
import { errorsOf } from './faults.ts';
import { readRules, type ReadRule } from './file/read-rules.ts';
import { isAboutStatus } from './moments.ts';
import { foldPath, speller } from './paths.ts';
import { BARK_RULE, inFileOrder, nextOrder, type BarkRule, type BarkRules } from './rule.ts';

const MOST_SENTENCES = 20;

function occasionOf({ moment, speakers, status, priority, condition, held }: BarkRule): string {
  const about = isAboutStatus(moment) ? status : null;
  return JSON.stringify([moment, speakers, about, priority, condition, held !== null]);
}

/**
 * A key comes from what the block says, so a later import knows the rule however it was edited.
 * Equal blocks are numbered, since each adds to the chance of being picked.
 */
function byKey(blocks: ReadRule[]): Map<string, ReadRule> {
  const keyed = new Map<string, ReadRule>();
  const repeats = new Map<string, number>();
  for (const block of blocks) {
    const hash = [occasionOf(block.rule), foldPath(block.rule.paths.join())]
      .map(shortHash)
      .join('');
    const repeat = (repeats.get(hash) ?? 0) + 1;
    repeats.set(hash, repeat);
    keyed.set(`${hash}-${repeat}`, block);
  }
  return keyed;
}

/** Also passes over the blocks of this project's own export, which may lack some alternatives. */
function newBlocks(blocks: Map<string, ReadRule>, rules: BarkRules): [string, ReadRule][] {
  const unmatched = [...rules]
    .filter(([key]) => !blocks.has(key))
    .map(([, rule]) => ({ occasion: occasionOf(rule), paths: rule.paths.map(foldPath) }));
  return [...blocks].filter(([key, { rule }]) => {
    if (rules.has(key)) return false;
    const [occasion, paths] = [occasionOf(rule), rule.paths.map(foldPath)];
    if (paths.length === 0) return true;
    const twin = unmatched.find(
      (other) => other.occasion === occasion && paths.every((path) => other.paths.includes(path)),
    );
    if (twin) twin.paths = twin.paths.filter((path) => !paths.includes(path));
    return !twin;
  });
}

function messagesOf({ rule, line, remarks }: ReadRule): string[] {
  const errors = errorsOf(rule);
  const repair = errors.length > 0 ? ['It is kept: repair it under Game, Battle barks.'] : [];
  const sentences = [...[...remarks, ...errors].slice(0, MOST_SENTENCES), ...repair];
  // They quote the file, whose rows can be long.
  const shown = sentences.map((text) => text.replace(/^(.{200}).{100,}(.{100})$/s, '$1…$2'));
  return shown.length > 0 ? [`The rule at line ${line}: ${shown.join(' ')}`] : [];
}

/** The items to set so that the project has every rule of a `BattleVoiceEffects.txt`. */
export function importBarks(file: { path: string; text: string; existing: readonly Item[] }): {
  items: Item[];
  rules: number;
  problems: ImportProblem[];
} {
  const rules = itemsOf(file.existing, BARK_RULE);
  const blocks = byKey(readRules(file.path, file.text));
  const added = newBlocks(blocks, rules);
  const spell = speller();
  for (const [, { paths }] of inFileOrder(rules)) paths.forEach(spell);
  const first = nextOrder(rules);
  const messages =
    blocks.size > 0
      ? added.flatMap(([, block]) => messagesOf(block))
      : ['It has no rules. Each starts with a line such as ">Act Zidane".'];
  return {
    items: added.map(([key, { rule }]) =>
      item(BARK_RULE, key, { ...rule, order: first + rule.order, paths: rule.paths.map(spell) }),
    ),
    rules: blocks.size,
    problems: messages.map((message) => ({ severity: 'warning', file: file.path, message })),
  };
}
