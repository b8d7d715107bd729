import type { Language } from '../../game.ts';
import { allAdditions, type Addition, type VariantOffer } from '../../log.ts';
import { headingOf, namesSeveral } from '../variants/heading.ts';
import { addingVariant, labelOf, variantLine } from '../variants/variant-lines.ts';
import { kindOf, type FieldLine } from '../variants/variant.ts';

export interface Sighting {
  plain: FieldLine;
  /** All the plain lines of its message. */
  message: readonly FieldLine[];
  /** What the plain line itself needs. */
  addition: Addition | null;
  /** The variants that the game tried, and those that it tried for this line at any time. */
  tried: readonly string[];
  everTried: ReadonlySet<string>;
}

/**
 * Memoria tries an actor for every speech bubble and a name for every named window, so a variant
 * is advised only where the log shows that the message has several speakers.
 */
export function variantOffers(sighting: Sighting, language: Language): VariantOffer[] {
  const { plain, message, addition, tried, everTried } = sighting;
  const { zone, page, option } = plain.address;
  if (option !== null) return [];
  const heading = headingOf(plain.source, page);
  const seenOf = (kind: string): number => [...everTried].filter((n) => kindOf(n) === kind).length;
  const isParty = heading?.filledWith.includes('character') ?? false;
  const namesVary = namesSeveral(heading) || (!isParty && seenOf('speaker') > 1);
  // A character's number changes from map to map, so two numbers under one name prove little.
  const actorsVary = !namesVary && !isParty && seenOf('actor') > 1;
  const advice = { speaker: true, actor: actorsVary, count: false };

  return tried.flatMap((name) => {
    const variant = { zone, message: plain.address.message, name, seen: true };
    const { id, unvoiceable } = variantLine(variant, plain, language);
    const kind = kindOf(name);
    if (unvoiceable !== null || (kind === 'speaker' && !namesVary)) return [];
    const needs = [addition ?? [], addingVariant(variant, message, language)].flat();
    return {
      id,
      label: labelOf(variant, language),
      advised: advice[kind],
      addition: allAdditions(needs),
    };
  });
}
