import type { Scene, ScriptLine } from '../../../script/line.ts';
import { spokenText } from '../../../script/spoken-text.ts';
import type { ItemLinesRequest } from '../../game.ts';
import { itemsOf } from '../../items.ts';
import type { StardewAddress } from '../address.ts';
import { characterName } from '../content/asset.ts';
import { VOICE } from './voice.ts';

export const BLIP_BRANCH = 'Blips';
/** They are in the text of lines, so a change would mark recorded blips as changed. */
const SYLLABLES = ['ba', 'di', 'mo', 'ne', 'gu', 'la', 'bi', 'do'];

interface BlipAddress extends StardewAddress {
  /** The key of its voice. */
  blip: string;
}

/** The key of the voice that this line is a blip of, or null for a line of dialogue. */
export function blipOf(address: StardewAddress): string | null {
  return (address as Partial<BlipAddress>).blip ?? null;
}

export function blipId(npc: string, number: number): string {
  return `${BLIP_BRANCH}/${npc}#${number}`;
}

export function syllableOf(number: number): string {
  return SYLLABLES[(number - 1) % SYLLABLES.length] ?? '';
}

function blipLine(npc: string, number: number): ScriptLine<BlipAddress> {
  // Between stars it is a direction, for which no take is too short. The name keeps the blips of
  // two merged characters from sharing a recording.
  const text = `*a short “${syllableOf(number)}”, for ${npc.replaceAll('*', '')}’s blip ${number}*`;
  return {
    ...spokenText([text]),
    id: blipId(npc, number),
    speaker: characterName(npc),
    source: text,
    scene: `${BLIP_BRANCH}/${npc}`,
    order: number,
    origin: BLIP_BRANCH,
    entry: npc,
    hints: ['One syllable, once: any will do', 'The game repeats it while text is typed out'],
    unvoiceable: null,
    address: { key: null, index: 0, variant: null, cycle: 1, appearances: [], blip: npc },
  };
}

export function blipLines({ items }: Pick<ItemLinesRequest, 'items'>): {
  scenes: Scene[];
  lines: ScriptLine<BlipAddress>[];
} {
  const voices = [...itemsOf(items, VOICE)].filter(([, { blips }]) => blips.length > 0);
  return {
    scenes: voices.map(([npc]) => ({
      id: `${BLIP_BRANCH}/${npc}`,
      path: [BLIP_BRANCH, npc],
      sortKey: `blips ${npc.toLowerCase()}`,
    })),
    lines: voices.flatMap(([npc, { blips }]) =>
      [...new Set(blips)].map((number) => blipLine(npc, number)),
    ),
  };
}
