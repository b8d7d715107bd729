import { z } from 'zod';
import type { Scene, ScriptLine } from '../../../script/line.ts';
import type { Language, Script } from '../../game.ts';
import { item, itemsOf, type Item, type ItemType } from '../../items.ts';
import { lineId, type BattleAddress, type Ff9Address, type FieldAddress } from '../address.ts';
import { battleCueOf, generalCueOf, type BattleCue } from '../message/battle-cue.ts';
import { cuesOf } from '../message/cues.ts';
import { partyNames } from '../party.ts';
import { sceneOf } from '../zones.ts';
import { ORDERS_PER_MESSAGE } from '../import/field-lines.ts';

const position = z.int().min(0);

/** A line that the game showed and the script lacks. */
export interface LoggedLine {
  address: FieldAddress | BattleAddress;
  /** As the log has it, with the speaker's row. */
  shown: string;
}

export const loggedLineType: ItemType<LoggedLine> = {
  name: 'logged-line',
  schema: z.object({
    address: z.discriminatedUnion('kind', [
      z.object({
        kind: z.literal('field'),
        zone: position,
        message: position,
        page: position.nullable(),
        option: position.nullable(),
      }),
      z.object({
        kind: z.literal('battle'),
        battle: position.or(z.literal('general')),
        index: position,
      }),
    ]),
    shown: z.string(),
  }),
};

export function loggedItem(logged: LoggedLine): Item {
  return item(loggedLineType, lineId(logged.address), logged);
}

const ORDERS_PER_PAGE = 50;

function placeOf(address: LoggedLine['address']): { scene: Scene; order: number; entry: number } {
  if (address.kind === 'field') {
    const { zone, message, page, option } = address;
    const within = (page ?? 0) * ORDERS_PER_PAGE + (option ?? -1) + 1;
    return {
      scene: sceneOf(zone),
      order: message * ORDERS_PER_MESSAGE + within - 0.5,
      entry: message,
    };
  }
  const { battle, index } = address;
  const path = ['From play-testing', battle === 'general' ? 'All battles' : `Battle ${battle}`];
  const scene = { id: `logged/${battle}`, path, sortKey: `logged-${battle}` };
  return { scene, order: index, entry: index };
}

function cueOf({ address, shown }: LoggedLine, language: Language): BattleCue | null {
  const party = partyNames(language, []);
  if (address.kind === 'field') return cuesOf(shown, language, party)[0] ?? null;
  return address.battle === 'general'
    ? generalCueOf(shown, party)
    : battleCueOf(shown, language, party);
}

/** Null if the window had nothing to say, as above a bare choice. */
export function loggedLine(
  { address, shown }: LoggedLine,
  language: Language,
): ScriptLine<Ff9Address> | null {
  const cue = cueOf({ address, shown }, language);
  if (!cue) return null;
  const { scene, order, entry } = placeOf(address);
  return {
    id: lineId(address),
    speaker: cue.speaker,
    text: cue.text,
    placeholders: cue.placeholders,
    source: shown,
    scene: scene.id,
    order,
    origin: scene.id,
    entry: String(entry),
    hints: ['From the game’s log'],
    unvoiceable: null,
    address,
  };
}

export function loggedLines(
  items: readonly Item[],
  language: Language,
): Pick<Script<Ff9Address>, 'scenes' | 'lines'> {
  const logged = [...itemsOf(items, loggedLineType).values()];
  return {
    scenes: logged.map(({ address }) => placeOf(address).scene),
    lines: logged.flatMap((each) => loggedLine(each, language) ?? []),
  };
}
