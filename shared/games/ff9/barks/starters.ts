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

/**
 * The rules of a party member's starter set that the project lacks, and their words. Keys and
 * paths are fixed, so two copies of a project that each add the set merge into one.
 */
export function starterSet(
  speaker: string,
  rules: BarkRules,
  words: ReadonlyMap<string, string>,
): Item[] {
  const first = nextOrder(rules);
  return OCCASIONS.flatMap(({ name, condition = '', ...occasion }, index) => {
    const key = `${speaker.toLowerCase()}_${name}`;
    const said = STARTER_WORDS[speaker]?.[index]?.split('|');
    if (!said || rules.has(key)) return [];
    const pathOf = (position: number): string => `${BARK_FOLDER}${key}_${position + 1}`;
    const rule = ruleOf({
      ...occasion,
      order: first + index,
      speakers: [speaker],
      // She is mute for part of the story, which is no status that the game would heed.
      condition: speaker === 'Garnet' ? withPreset(condition, '!IsGarnetDepressed') : condition,
      paths: said.map((_, position) => pathOf(position)),
    });
    const unwritten = said.flatMap((text, position) =>
      words.has(foldPath(pathOf(position))) ? [] : wordsItem(pathOf(position), text),
    );
    return [item(BARK_RULE, key, rule), ...unwritten];
  });
}
