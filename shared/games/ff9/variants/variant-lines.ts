import type { Language } from '../../game.ts';
import type { Addition } from '../../log.ts';
import { lineId, type FieldAddress } from '../address.ts';
import { occasionOf } from './counts.ts';
import { faultOf } from './faults.ts';
import { kindOf, variantItem, type FieldLine, type Variant } from './variant.ts';

/** A variant's name as people read it. To them an actor is someone at a microphone. */
export function labelOf(variant: Variant, language: Language): string {
  if (kindOf(variant.name) === 'actor') return `Speaker no. ${variant.name.slice('ID'.length)}`;
  return occasionOf(variant, variant.name, language) ?? variant.name;
}

function hintsOf(variant: Variant, option: number | null, language: Language): string[] {
  if (kindOf(variant.name) !== 'speaker') return [labelOf(variant, language)];
  return option === null ? [] : [`When ${variant.name} asks`];
}

/** The variant of one page or choice. A choice goes by the name above the prompt in `message`. */
export function variantLine(
  variant: Variant,
  plain: FieldLine,
  language: Language,
  message: readonly FieldLine[] = [],
): FieldLine {
  const { zone, name } = variant;
  const { option } = plain.address;
  const kind = kindOf(name);
  const page = kind === 'count' ? null : plain.address.page;
  const address: FieldAddress = {
    kind: 'field',
    zone,
    message: variant.message,
    variant: name,
    page,
    option,
  };
  const prompt = message.find((line) => line.address.page === plain.address.page) ?? plain;
  const { text, placeholders, source, scene, order, origin, entry } = plain;
  return {
    ...{ text, placeholders, source, scene, order, origin, entry, address },
    id: lineId(address),
    // Lines that name nobody share no recording, and these exist to sound unlike each other.
    speaker: kind === 'speaker' && option === null ? name : null,
    hints: [...hintsOf(variant, option, language), ...plain.hints],
    unvoiceable: plain.unvoiceable ?? faultOf(variant, prompt, language),
    // The player's answers seldom depend on who asked, and the game falls back to the plain ones.
    optional: option !== null,
  };
}

/** `plain` is the whole message. A count never takes a page, so it stands for the first. */
export function variantLines(
  variant: Variant,
  plain: readonly FieldLine[],
  language: Language,
): FieldLine[] {
  return plain
    .filter(
      ({ address }) => kindOf(variant.name) !== 'count' || address.page === plain[0]?.address.page,
    )
    .map((line) => variantLine(variant, line, language, plain));
}

export function addingVariant(
  variant: Variant,
  plain: readonly FieldLine[],
  language: Language,
): Addition {
  const lines = kindOf(variant.name) === 'speaker' ? [] : variantLines(variant, plain, language);
  return { items: [variantItem(variant)], separate: lines.map(({ id }) => id) };
}
