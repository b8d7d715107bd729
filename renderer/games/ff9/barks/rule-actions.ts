import { copyOfRule } from '../../../../shared/games/ff9/barks/edits.ts';
import {
  BARK_RULE,
  nextOrder,
  ruleOf,
  type BarkRule,
} from '../../../../shared/games/ff9/barks/rule.ts';
import { item } from '../../../../shared/games/items.ts';
import { setItems } from '../../use-items.ts';
import { openRule, type Barks } from './use-barks.ts';

export function newId(): string {
  return crypto.randomUUID().slice(-10);
}

export async function addRule({ rules }: Barks, speaker = 'Zidane'): Promise<void> {
  const key = newId();
  const rule = ruleOf({ order: nextOrder(rules), moment: 'BattleStart', speakers: [speaker] });
  await setItems('adding a bark rule', [item(BARK_RULE, key, rule)]);
  openRule(key);
}

export async function duplicateRule({ words }: Barks, rule: BarkRule): Promise<void> {
  const { key, items } = copyOfRule(rule, words, newId);
  await setItems('duplicating a bark rule', items, 'Duplicated the rule. This is the copy.');
  openRule(key);
}

export function deleteRule(key: string): Promise<unknown> {
  const announce = 'Deleted the rule. Any takes stay in the project.';
  return setItems('deleting a bark rule', [item(BARK_RULE, key, null)], announce);
}
