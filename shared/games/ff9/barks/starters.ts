import { item, type Item } from '../../items.ts';
import { withPreset } from './condition/presets.ts';
import { wordsItem } from './edits.ts';
import { BARK_FOLDER, foldPath } from './paths.ts';
import { BARK_RULE, nextOrder, ruleOf, type BarkRule, type BarkRules } from './rule.ts';
import { STARTER_WORDS } from './starter-words.ts';

type Occasion = Pick<BarkRule, 'moment'> & Partial<BarkRule> & { name: string };

/** Frequent events get a chance and not a certainty, because a bark on every blow soon grates. */
const OCCASIONS: Occasion[] = [
  { name: 'start', moment: 'BattleStart' },
  {
    name: 'attack',
    moment: 'CommandPerform',
    condition: 'CommandId == BattleCommandId_Attack && GetRandom(0, 2) == 0',
  },
  { name: 'hurt', moment: 'Damaged', condition: 'HP > 0 && GetRandom(0, 3) == 0' },
  { name: 'healed', moment: 'Healed', condition: 'CasterUnitId != UnitId && GetRandom(0, 2) == 0' },
  { name: 'weak', moment: 'Added', status: 'LowHP', priority: 1 },
  { name: 'down', moment: 'Added', status: 'Death', priority: 2 },
  { name: 'victory', moment: 'VictoryPose' },
];

function startersOf(speaker: string): { key: string; rule: BarkRule; said: string[] }[] {
  return OCCASIONS.map(({ name, condition = '', ...occasion }, order) => {
    const key = `${speaker.toLowerCase()}_${name}`;
    const said = STARTER_WORDS[speaker]?.[order]?.split('|') ?? [];
    const rule = ruleOf({
      ...occasion,
      order,
      speakers: [speaker],
      // She is mute for part of the story, which is no status that the game would heed.
      condition: speaker === 'Garnet' ? withPreset(condition, '!IsGarnetDepressed') : condition,
      paths: said.map((_, position) => `${BARK_FOLDER}${key}_${position + 1}`),
    });
    return { key, rule, said };
  });
}

/**
 * The rules of these party members' starter sets that the project lacks, and their words. Keys and
 * paths are fixed, so two copies of a project that each add a set merge into one.
 */
export function starterSets(
  speakers: string[],
  rules: BarkRules,
  words: ReadonlyMap<string, string>,
): Item[] {
  const first = nextOrder(rules);
  const lacking = speakers.flatMap(startersOf).filter(({ key }) => !rules.has(key));
  return lacking.flatMap(({ key, rule, said }, index) => [
    item(BARK_RULE, key, { ...rule, order: first + index }),
    ...rule.paths.flatMap((path, position) =>
      words.has(foldPath(path)) ? [] : wordsItem(path, said[position] ?? ''),
    ),
  ]);
}
