import type { Language } from '../../game.ts';
import { foldPath } from '../barks/paths.ts';
import { SLOT } from '../message/passage.ts';
import { occasionOf } from './counts.ts';
import { headingOf } from './heading.ts';
import { kindOf, sameName, type FieldLine, type Variant } from './variant.ts';

const WORLD_MAP = 68;

/** Each `SLOT` of the heading stands for any letters. */
function fits(name: string, heading: string): boolean {
  const [first = '', ...pieces] = foldPath(heading).split(SLOT);
  const last = pieces.pop();
  const folded = foldPath(name);
  if (last === undefined) return folded === first;
  if (!folded.startsWith(first)) return false;
  let at = first.length;
  for (const piece of pieces) {
    const found = folded.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return folded.slice(at).endsWith(last);
}

function speakerFault({ name, seen }: Variant, plain: FieldLine): string | null {
  const [forbidden] = /[<>:"/\\|?*\p{Cc}]/u.exec(name) ?? [];
  if (forbidden !== undefined) {
    return `The name becomes part of a file name, and Windows allows no ${JSON.stringify(forbidden)} there. Record the plain line instead.`;
  }
  const heading = headingOf(plain.source, plain.address.page);
  if (!heading) {
    return 'Memoria finds no name above this text, so it never looks for a speaker’s variant. Record the plain line, or a variant by the speaker’s number.';
  }
  const { speakerNames } = plain.address;
  const isListed = speakerNames?.some((row) => sameName(row.trim(), name));
  if (heading.filledWith.includes('tableRow') && isListed === false && !seen) {
    return `The name above this text comes from a list that has no ${name}, so the game never asks for it. Choose a name from the list.`;
  }
  // The source of an export has its name tags untranslated, so there the speaker knows better.
  const isTagged = plain.source.includes('{') && sameName(plain.speaker ?? '', name);
  if (fits(name, heading.name) || isTagged || (seen && plain.address.page === null)) return null;
  return `The name above this text is always ${heading.name.replaceAll(SLOT, '…')}, so the game never asks for ${name}. Record the plain line instead.`;
}

/** Why Memoria would never play this variant of a page or choice; null if it would. */
export function faultOf(variant: Variant, plain: FieldLine, language: Language): string | null {
  switch (kindOf(variant.name)) {
    case 'speaker':
      return speakerFault(variant, plain);
    case 'actor':
      return variant.zone === WORLD_MAP && !variant.seen
        ? 'Speakers have no numbers on the world map. Record the plain line instead.'
        : null;
    case 'count':
      return occasionOf(variant, variant.name, language) === null
        ? 'Memoria counts only the leaders of the Festival of the Hunt and the points of Hot & Cold. Record the plain line instead.'
        : null;
  }
}
