import { z } from 'zod';
import type { ScriptLine } from '../../../script/line.ts';
import type { ItemLinesRequest } from '../../game.ts';
import { item, type Item, type ItemType } from '../../items.ts';
import type { Ff9Address, FieldAddress } from '../address.ts';
import { foldPath } from '../barks/paths.ts';

export const LONGEST_VARIANT_NAME = 100;

export type FieldLine = ScriptLine<FieldAddress>;
export type MessageKey = Pick<FieldAddress, 'zone' | 'message'>;

/** Another recording of a whole message, which Memoria looks for before the plain one. */
export interface Variant extends MessageKey {
  /** As in the file's name: `Mosh`, `ID5`, `taken_2`. */
  name: string;
  /** The game has asked for it, which outweighs what the script suggests. */
  seen: boolean;
}

export const variantType: ItemType<Variant> = {
  name: 'variant',
  schema: z.object({
    zone: z.int().min(0),
    message: z.int().min(0),
    name: z.string().trim().min(1).max(LONGEST_VARIANT_NAME),
    seen: z.boolean().default(false),
  }),
};

export function kindOf(name: string): 'actor' | 'count' | 'speaker' {
  if (/^ID\d+$/.test(name)) return 'actor';
  return /^(?:taken_|held_)?\d+$/.test(name) ? 'count' : 'speaker';
}

/** Names that differ only in letter case are one file on Windows. */
export function sameName(a: string, b: string): boolean {
  return foldPath(a) === foldPath(b);
}

export function messageId({ zone, message }: MessageKey): string {
  return `${zone}/${message}`;
}

export function variantKey(variant: Omit<Variant, 'seen'>): string {
  return `${messageId(variant)}_${foldPath(variant.name)}`;
}

export function variantItem(variant: Variant): Item {
  return item(variantType, variantKey(variant), variant);
}

export function isFieldLine(line: ScriptLine<Ff9Address>): line is FieldLine {
  return line.address.kind === 'field';
}

/** The pages and choices of a message, without variants. */
export function plainLines(
  scriptLines: ItemLinesRequest<Ff9Address>['scriptLines'],
  { zone, message }: MessageKey,
): FieldLine[] {
  return scriptLines(String(zone), String(message)).filter(isFieldLine);
}
