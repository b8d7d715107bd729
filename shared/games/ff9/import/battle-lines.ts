import type { Scene, ScriptLine } from '../../../script/line.ts';
import type { Language } from '../../game.ts';
import { lineId, type BattleAddress } from '../address.ts';
import { battleCueOf, generalCueOf, type BattleCue } from '../message/battle-cue.ts';
import type { PartyNames } from '../party.ts';
import { namesAmong } from './battle-names.ts';
import type { SceneLines } from './gather-lines.ts';
import { inOrder, originOf, type TextBlock } from './text-block.ts';

/** The common messages begin with the elements, which only ever fill a blank in another. */
const ELEMENT_COUNT = 8;
const BACK_ATTACK = 9;
const PARTY_DEFEATED = 12;

/** After every zone. */
const SORT_KEY = '100';

interface Battle {
  block: TextBlock;
  battle: BattleAddress['battle'];
  cues: Map<number, BattleCue>;
}

function battleOf(block: TextBlock, language: Language, party: PartyNames): Battle {
  const battle = block.id.kind === 'general' ? 'general' : block.id.number;
  const cues = new Map<number, BattleCue>();
  for (const [index, { text }] of inOrder(block)) {
    if (battle === 'general' && index < ELEMENT_COUNT) continue;
    const cue =
      battle === 'general' ? generalCueOf(text, party) : battleCueOf(text, language, party);
    if (cue) cues.set(index, cue);
  }
  return { block, battle, cues };
}

/** Battles are filed under their first enemy, the one entry that is surely an enemy's name. */
function sceneOf({ block, battle, cues }: Battle): Scene {
  const id = originOf(block.id);
  if (battle === 'general') {
    return { id, path: ['Battles', 'Common messages'], sortKey: `${SORT_KEY}-0` };
  }
  const enemies = [...cues].filter(([index]) => index < (block.names?.enemies ?? 1));
  const [first = 'Other battles', ...others] = new Set(enemies.map(([, { text }]) => text));
  const company = others.length > 0 ? `, with ${others.join(', ')}` : '';
  return {
    id,
    path: ['Battles', first, `Battle ${battle}${company}`],
    sortKey: `${SORT_KEY}-1 ${first} / ${battle}`,
  };
}

/**
 * Most battles carry the same three notices in a row, of which two are also common messages. With a
 * speaker they share one recording, and can be skipped together.
 */
function noticesIn({ cues }: Battle, general: Battle | undefined): number[] {
  const repeats = (index: number, common: number): boolean =>
    cues.has(index) && cues.get(index)?.text === general?.cues.get(common)?.text;
  return [...cues.keys()]
    .filter((index) => repeats(index, PARTY_DEFEATED) && repeats(index + 1, BACK_ATTACK))
    .flatMap((index) => [index, index + 1, index + 2]);
}

function linesOf(fight: Battle, general: Battle | undefined): ScriptLine<BattleAddress>[] {
  const { block, battle, cues } = fight;
  const names = fight === general ? new Set() : namesAmong(cues, block.names);
  const notices = new Set(noticesIn(fight, general));
  return [...cues].map(([index, cue]) => {
    const address: BattleAddress = { kind: 'battle', battle, index };
    return {
      id: lineId(address),
      ...cue,
      speaker: cue.speaker ?? (notices.has(index) ? 'Battle notice' : null),
      hints: names.has(index) ? ['Enemy or attack name'] : [],
      source: block.messages.get(index)?.source ?? '',
      scene: originOf(block.id),
      order: index,
      origin: originOf(block.id),
      entry: String(index),
      unvoiceable: null,
      ...(names.has(index) && { optional: true }),
      address,
    };
  });
}

/** One at a time. The common messages come first, since the others are compared with them. */
export function* battleScenes(
  blocks: readonly TextBlock[],
  language: Language,
  party: PartyNames,
): Generator<SceneLines> {
  const position = ({ id }: TextBlock): number => (id.kind === 'general' ? -1 : id.number);
  const sorted = blocks
    .filter(({ id }) => id.kind !== 'field')
    .sort((a, b) => position(a) - position(b));
  let general: Battle | undefined;
  for (const block of sorted) {
    const fight = battleOf(block, language, party);
    if (fight.battle === 'general') general = fight;
    yield { scene: sceneOf(fight), lines: linesOf(fight, general) };
  }
}
