import { item } from '../../items.ts';
import { languages } from '../languages.ts';
import { importBarks } from './import-barks.ts';
import { barkLines } from './lines.ts';
import { planBarks } from './plan.ts';
import { BARK_RULE, ruleOf } from './rule.ts';

export function imported(text, existing = []) {
  return importBarks({ path: '/mod/BattleVoiceEffects.txt', text, existing });
}

export function ruleItems(...rules) {
  const plain = { moment: 'BattleStart', speakers: ['Vivi'], paths: ['barks/a'] };
  return rules.map((rule, order) =>
    item(BARK_RULE, `rule${order}`, ruleOf({ order, ...plain, ...rule })),
  );
}

export function linesOf(items, code = 'US') {
  return barkLines({ items, language: languages.find((each) => each.code === code) }).lines;
}

export function exported(items, isRecorded = () => true) {
  const lines = linesOf(items).map((line) => ({
    ...line,
    clip: isRecorded(line.address.path) ? { id: line.id, duration: 1 } : null,
  }));
  const { files, warnings } = planBarks({ items, lines, language: languages[0] });
  return { text: files[0]?.text ?? '', files, warnings };
}
