import type { Language } from '../../game.ts';
import { allAdditions, type Addition } from '../../log.ts';
import { headingOf } from './heading.ts';
import { addingVariant, variantLine } from './variant-lines.ts';
import { sameName, type FieldLine } from './variant.ts';

/** The names that can stand above a message, where they come from a table. */
export function listedNames(message: readonly FieldLine[]): string[] {
  const rows = message.flatMap(({ address }) => address.speakerNames ?? []);
  return [...new Set(rows.map((row) => row.trim()))].filter((name) => name !== '');
}

/** Why no page of the message would play under this name; null if one would. */
export function messageFault(
  name: string,
  message: readonly FieldLine[],
  language: Language,
): string | null {
  const faults = message.map(
    (line) =>
      variantLine({ ...line.address, name, seen: false }, line, language, message).unvoiceable,
  );
  return faults.includes(null) ? null : (faults[0] ?? null);
}

export function hasHeading(message: readonly FieldLine[]): boolean {
  return message.some(({ source, address }) => headingOf(source, address.page) !== null);
}

/** The messages that take their speaker from a table with this name in it. */
export function messagesListing(
  name: string,
  zone: Iterable<FieldLine[]>,
  language: Language,
): FieldLine[][] {
  return [...zone].filter(
    (message) =>
      listedNames(message).some((listed) => sameName(listed, name)) &&
      messageFault(name, message, language) === null,
  );
}

export function addingSpeaker(
  name: string,
  messages: readonly FieldLine[][],
  language: Language,
): Addition {
  return allAdditions(
    messages.flatMap((plain) => {
      if (!plain[0]) return [];
      const { zone, message } = plain[0].address;
      return addingVariant({ zone, message, name, seen: false }, plain, language);
    }),
  );
}
