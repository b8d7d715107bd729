import type { PartyNames } from '../party.ts';
import type { Tag } from './tags.ts';

/** What an actor sees in place of something that the game fills in. */
export interface StandIn {
  standIn: string;
  note: string;
  /** How it reads in a speaker's name; null if it cannot be part of one. */
  asSpeaker: string | null;
  /** False for a label such as `<number>`, which alone is nothing to record. */
  speakable: boolean;
  /** The message that holds the table, if this is a row of one. */
  table?: number;
}

/** Every zone that has a moogle keeps the list of their names in its first message. */
const MOOGLE_TABLE = '0';

/** Characters from Cinna on are guests, whom the player never names. */
const FIRST_GUEST = 8;

export function label(name: string, note: string, asSpeaker: string | null = null): StandIn {
  return { standIn: `<${name}>`, note, asSpeaker, speakable: false };
}

function character(number: number, party: PartyNames): StandIn {
  const name = party.get(number);
  if (name === undefined) {
    return label('name', 'The name of a character that a mod adds.', `Character ${number}`);
  }
  const note =
    number < FIRST_GUEST
      ? 'The default name. The player can rename this character.'
      : 'The default name of this character.';
  return { standIn: name, note, asSpeaker: name, speakable: true };
}

function tableRow(table: string): StandIn {
  return table === MOOGLE_TABLE
    ? label('name', 'A name that the game picks from its list of moogles.', 'Moogle')
    : label(
        'text',
        `Words that the game picks from the list in message ${table}.`,
        `Name from list ${table}`,
      );
}

/** Null for a tag that puts nothing into the sentence. */
export function standInFor({ role, argument }: Tag, party: PartyNames): StandIn | null {
  switch (role) {
    case 'character':
      return character(Number(argument), party);
    case 'partySlot':
      return label(
        'party member',
        `The name of whoever is in place ${argument} of the party.`,
        `Party member ${argument}`,
      );
    case 'number':
      return label('number', 'A number that the game fills in.', '<number>');
    case 'item':
      return label('item', 'The name of an item or card, which the game fills in.');
    case 'button':
      return label('button', `A picture of the ${argument.toLowerCase()} button.`);
    case 'tableRow':
      return { ...tableRow(argument), table: Number(argument) };
    default:
      return null;
  }
}
