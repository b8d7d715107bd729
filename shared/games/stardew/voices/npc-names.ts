import type { ScriptLine } from '../../../script/line.ts';
import type { StardewAddress } from '../address.ts';
import { characterName, ownerOf } from '../content/asset.ts';
import { blipOf } from './blips.ts';

const DIALOGUE_KEY = /^Characters\\Dialogue\\([^:]+):(.*)$/s;
const SCHEDULE_KEY = /^Strings[\\/]+schedules[\\/]+([^:]+):/i;
const EVENT_KEY = /^[^:]*:\s*(?:speak|splitSpeak)\s+(?:"([^"]+?)\??"|(\S+?)\??\s)/i;
/** Events show Leo as a stand-in called ParrotBoy. */
const LEO = ['Leo', 'ParrotBoy'];

/** The internal name of whoever says a line in the game, where its key tells. */
export function npcOf(address: StardewAddress): string | null {
  const key = address.key ?? '';
  const [, asset, entry = ''] = DIALOGUE_KEY.exec(key) ?? [];
  const [, quoted, plain] = EVENT_KEY.exec(key) ?? [];
  const name =
    asset === undefined ? (quoted ?? plain ?? SCHEDULE_KEY.exec(key)?.[1]) : ownerOf(asset, entry);
  return name && name !== 'spouse' ? characterName(name) : null;
}

type Spoken = Pick<ScriptLine<StardewAddress>, 'speaker' | 'address'>;

/** What the project calls each NPC: the speaker of most of their lines, after merges and renames. */
export function charactersOf(lines: Spoken[]): Map<string, string> {
  const byNpc = Map.groupBy(lines, ({ address }) => blipOf(address) ?? npcOf(address));
  const characters = new Map<string, string>();
  for (const [npc, own] of byNpc) {
    const [[speaker] = []] = [...Map.groupBy(own, (line) => line.speaker)].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    if (npc !== null && speaker) characters.set(npc, speaker);
  }
  return characters;
}

/** The names under which the voice of `npc` is exported. One with a voice of its own keeps that. */
export function namesOfVoice(
  npc: string,
  characters: ReadonlyMap<string, string>,
  taken: (name: string) => boolean,
): string[] {
  const character = characters.get(npc) ?? npc;
  const merged = [...characters].filter(([, other]) => other === character).map(([name]) => name);
  const names = [npc, ...merged].flatMap((name) => (name === 'Leo' ? LEO : name));
  return [...new Set(names)].filter((name) => name === npc || !taken(name));
}
