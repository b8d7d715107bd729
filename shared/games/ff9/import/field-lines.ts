import type { ScriptLine } from '../../../script/line.ts';
import type { Language } from '../../game.ts';
import { remembered } from '../../remembered.ts';
import { lineId, type FieldAddress } from '../address.ts';
import { cuesOf } from '../message/cues.ts';
import { tableRowsOf } from '../message/pages.ts';
import { spokenTextOf } from '../message/passage.ts';
import type { PartyNames } from '../party.ts';
import { sceneOf, storyPosition } from '../zones.ts';
import type { SceneLines } from './gather-lines.ts';
import { inOrder, type TextBlock } from './text-block.ts';

/** Leaves room between messages, so that a partial import sorts in among stored lines. */
export const ORDERS_PER_MESSAGE = 1000;

function* linesOf(
  zone: number,
  block: TextBlock,
  language: Language,
  party: PartyNames,
): Generator<ScriptLine<FieldAddress>> {
  const namesIn = remembered((table: number): string[] => {
    const rows = tableRowsOf(block.messages.get(table)?.text ?? '', party);
    return [...new Set(rows.flatMap((row) => spokenTextOf(row)?.text ?? []))];
  });
  for (const [message, { source, text }] of inOrder(block)) {
    yield* cuesOf(text, language, party).map(({ page, option, table, ...cue }, index) => {
      const address: FieldAddress = { kind: 'field', zone, message, page, option };
      const speakerNames = table === undefined ? [] : namesIn(table);
      return {
        id: lineId(address),
        ...cue,
        source,
        scene: sceneOf(zone).id,
        order: message * ORDERS_PER_MESSAGE + index,
        origin: String(zone),
        entry: String(message),
        unvoiceable: null,
        address: speakerNames.length > 0 ? { ...address, speakerNames } : address,
      };
    });
  }
}

/** In the order of the story. */
export function fieldScenes(
  blocks: readonly TextBlock[],
  language: Language,
  party: PartyNames,
): SceneLines[] {
  return blocks
    .flatMap((block) => (block.id.kind === 'field' ? { zone: block.id.number, block } : []))
    .sort((a, b) => storyPosition(a.zone) - storyPosition(b.zone))
    .map(({ zone, block }) => ({
      scene: sceneOf(zone),
      lines: linesOf(zone, block, language, party),
    }));
}
