import { count } from '../../../text/count.ts';
import { itemsOf } from '../../items.ts';
import type { ModPlan, ModRequest, ModWarning } from '../../mod-plan.ts';
import { partyNames } from '../party.ts';
import { describeRule } from './describe.ts';
import { errorsOf } from './faults.ts';
import { writeRules } from './file/write-rules.ts';
import { alternativesOf } from './lines.ts';
import { foldPath } from './paths.ts';
import { BARK_RULE, inFileOrder, type BarkRule } from './rule.ts';

function unrecorded(lines: string[], what: string, why: string): ModWarning[] {
  const [line] = lines;
  if (line === undefined) return [];
  return [{ line, message: `${count(lines.length, what)} left out: ${why}.` }];
}

export function planBarks(request: ModRequest): Pick<ModPlan, 'files' | 'warnings'> {
  const rules = itemsOf(request.items ?? [], BARK_RULE);
  const alternatives = alternativesOf(rules);
  const party = partyNames(request.language, []);
  const recorded = new Set(request.lines.flatMap(({ id, clip }) => (clip ? id : [])));
  const written: BarkRule[] = [];
  const warnings: ModWarning[] = [];
  const silentRules: string[] = [];
  const silentLines = new Set<string>();
  for (const [, rule] of inFileOrder(rules)) {
    const all = rule.paths.flatMap((path) => alternatives.get(foldPath(path)) ?? []);
    const paths = all.flatMap(({ id, path }) => (recorded.has(id) ? path : []));
    const errors = errorsOf(rule);
    if (errors.length > 0) {
      const message = `The bark “${describeRule(rule, party)}” was left out until it is repaired in Battle barks. ${errors.join(' ')}`;
      warnings.push({ message, line: all[0]?.id ?? null });
    } else if (paths.length === 0) {
      silentRules.push(...all.slice(0, 1).map(({ id }) => id));
    } else {
      // The game would pick a missing file as often as any other, and stay silent.
      for (const { id } of all) if (!recorded.has(id)) silentLines.add(id);
      written.push({ ...rule, paths });
    }
  }
  const text = writeRules(written);
  return {
    files: text === '' ? [] : [{ kind: 'text', path: 'BattleVoiceEffects.txt', text }],
    warnings: [
      ...warnings,
      ...unrecorded(silentRules, 'bark rule', 'no alternative has a take to export'),
      ...unrecorded([...silentLines], 'bark alternative', 'no take to export'),
    ],
  };
}
