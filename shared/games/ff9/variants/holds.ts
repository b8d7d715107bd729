import { z } from 'zod';
import { itemsOf, type ItemType } from '../../items.ts';
import type { ModRequest, PlannedFile } from '../../mod-plan.ts';
import type { Ff9Address } from '../address.ts';
import { messageId } from './variant.ts';

/** The scene waits for this message's voice before it closes the window. By `messageId`. */
export const holdType: ItemType<true> = { name: 'hold', schema: z.literal(true) };

/** No file at all unless a held message has a voice. */
export function holdFiles({ lines, items = [] }: ModRequest<Ff9Address>): PlannedFile[] {
  const held = itemsOf(items, holdType);
  const rows = lines.flatMap(({ address, clip, unvoiceable }) =>
    address.kind === 'field' &&
    clip !== null &&
    unvoiceable === null &&
    held.has(messageId(address))
      ? [`VoiceActingHoldDialog Add ${address.zone} ${address.message}\r\n`]
      : [],
  );
  const text = [...new Set(rows)].join('');
  return text === '' ? [] : [{ kind: 'text', path: 'DictionaryPatch.txt', text }];
}
