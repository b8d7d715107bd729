import type { ScriptLine } from '../../../script/line.ts';
import type { Language, Script, ScriptRequest } from '../../game.ts';
import { lineId, type FieldAddress } from '../address.ts';
import { cuesOf } from '../message/cues.ts';
import { tableRowsOf } from '../message/pages.ts';
import { spokenTextOf } from '../message/passage.ts';
import type { PartyNames } from '../party.ts';
import { sceneOf, storyPosition } from '../zones.ts';
import { inOrder, type TextBlock } from './text-block.ts';

/** Leaves room between messages, so that a partial import sorts in among stored lines. */
export const ORDERS_PER_MESSAGE = 1000;

function linesOf(
  zone: number,
  block: TextBlock,
  language: Language,
  party: PartyNames,
): ScriptLine<FieldAddress>[] {
  const tables = new Map<number, string[]>();

  function namesIn(table: number): string[] {
    const names =
      tables.get(table) ??
      tableRowsOf(block.messages.get(table)?.text ?? '', party).flatMap(
        (row) => spokenTextOf(row)?.text ?? [],
      );
    tables.set(table, names);
    return [...new Set(names)];
  }

  return inOrder(block).flatMap(([message, { source, text }]) =>
    cuesOf(text, language, party).map(({ page, option, table, ...cue }, index) => {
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
    }),
  );
}

export function fieldLines(
  blocks: readonly TextBlock[],
  { language, handOver }: Pick<ScriptRequest, 'language' | 'handOver'>,
  party: PartyNames,
): Pick<Script<FieldAddress>, 'scenes' | 'lines'> {
  const lines = blocks
    .flatMap((block) => (block.id.kind === 'field' ? { zone: block.id.number, block } : []))
    .sort((a, b) => storyPosition(a.zone) - storyPosition(b.zone))
    .flatMap(({ zone, block }) => {
      const own = linesOf(zone, block, language, party);
      if (!handOver || own.length === 0) return own;
      handOver({ scenes: [sceneOf(zone)], lines: own });
      return [];
    });
  return { scenes: [...new Set(lines.map(({ address }) => address.zone))].map(sceneOf), lines };
}
