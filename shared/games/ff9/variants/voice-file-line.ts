import type { ItemLinesRequest } from '../../game.ts';
import { itemsOf } from '../../items.ts';
import type { Addition } from '../../log.ts';
import { lineId, type Ff9Address } from '../address.ts';
import { occasionOf } from './counts.ts';
import { headingOf } from './heading.ts';
import { addingVariant, variantLine } from './variant-lines.ts';
import {
  LONGEST_VARIANT_NAME,
  plainLines,
  sameName,
  variantKey,
  variantType,
  type FieldLine,
  type MessageKey,
} from './variant.ts';

type Request = ItemLinesRequest<Ff9Address>;

/** The line that a voice file is for. `items` is empty if the project has that line already. */
export interface VoiceFileLine extends Addition {
  id: string;
  /** Why the game never plays the file; null if it can. */
  unvoiceable: string | null;
}

/** How a page or choice ends a file's name: today, and before May 2025. */
function endingsOf({ address: { page, option } }: FieldLine): string[] {
  const choice = option === null ? '' : `_${option}`;
  return page === null ? [choice] : [`_p${page}${choice}`, `_${page}${choice}`];
}

/** An actor was a bare number until May 2025. Letter case is the script's where it has the name. */
function spelled(name: string, message: readonly FieldLine[]): string {
  const actor = /^(?:id)?(\d+)$/i.exec(name)?.[1];
  if (actor !== undefined) return `ID${Number(actor)}`;
  const known = message.flatMap(({ address, source, speaker }) => [
    ...(address.speakerNames ?? []),
    headingOf(source, address.page)?.name,
    speaker,
  ]);
  return known.find((each) => each && sameName(each.trim(), name))?.trim() ?? name;
}

function fieldLine(key: MessageKey, suffix: string, request: Request): VoiceFileLine | null {
  const { language, items, scriptLines } = request;
  const message = plainLines(scriptLines, key);
  const asVariant = (name: string, plain: FieldLine): VoiceFileLine => {
    const wanted = { ...key, name, seen: false };
    const stored = itemsOf(items, variantType).get(variantKey(wanted));
    const { id, unvoiceable } = variantLine(stored ?? wanted, plain, language, message);
    const addition = stored
      ? { items: [], separate: [] }
      : addingVariant(wanted, message, language);
    return { id, unvoiceable, ...addition };
  };
  const lower = suffix.toLowerCase();
  const count = lower.slice(1);
  if (message[0] && occasionOf(key, count, language)) return asVariant(count, message[0]);

  const [best] = message
    .flatMap((plain) => endingsOf(plain).map((ending) => ({ plain, ending })))
    .filter(({ ending }) => lower.endsWith(ending))
    .sort((a, b) => b.ending.length - a.ending.length);
  if (!best) return null;
  const { plain, ending } = best;
  const name = suffix.slice(1, suffix.length - ending.length).trim();
  if (name === '') return { id: plain.id, unvoiceable: plain.unvoiceable, items: [], separate: [] };
  // What is left must be a name, and not a page or choice that the message does not have.
  const mayBeChoice = message.length > 1 && ending === '';
  const isLost = /(?:^|_)p\d+(?:_|$)|_\d+$|^0$/i.test(name) || (mayBeChoice && /^\d$/.test(name));
  return isLost || name.length > LONGEST_VARIANT_NAME
    ? null
    : asVariant(spelled(name, message), plain);
}

/**
 * `path` is below the language's folder, with no extension: `47/va_12_Mosh_P1`. Null if it names no
 * field or battle line of the script; it may still be a bark. Add each answer's items to the next
 * request, so that two spellings of one name become one variant.
 */
export function lineOfVoiceFile(path: string, request: Request): VoiceFileLine | null {
  const [, zone, message, suffix = ''] = /^(\d+)\/va_(\d+)(_[^/]+)?$/i.exec(path) ?? [];
  if (zone) return fieldLine({ zone: Number(zone), message: Number(message) }, suffix, request);

  const [, folder, index] = /^battle\/(\d+|general)\/va_(\d+)$/.exec(path.toLowerCase()) ?? [];
  if (!folder) return null;
  const battle = folder === 'general' ? folder : Number(folder);
  const id = lineId({ kind: 'battle', battle, index: Number(index) });
  const line = request.scriptLines(`battle/${battle}`, String(Number(index)))[0];
  return line ? { id, unvoiceable: line.unvoiceable, items: [], separate: [] } : null;
}
