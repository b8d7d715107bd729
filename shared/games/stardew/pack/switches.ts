import { fileNameFrom } from '../../../text/file-name.ts';
import { shortHash } from '../../../text/short-hash.ts';
import { asciiName } from './ascii-name.ts';

/** Null stands for all the lines that have no speaker. */
export type Character = string | null;

/** The setting with which a player turns one character's voice off. */
export interface Switch {
  token: string;
  label: string;
  /** Of the file that holds the character's patches. */
  path: string;
}

const MAX_NAME_LENGTH = 40;
const NO_SPEAKER: Switch = {
  token: 'OtherVoices',
  label: 'Other lines',
  path: 'characters/_other.json',
};

/** No token of Content Patcher's own starts with `Voice`. */
export const isSwitchToken = (token: string): boolean =>
  token === NO_SPEAKER.token || /^Voice[A-Za-z\d]+$/.test(token);

/**
 * In alphabetical order. A player's config.json outlives updates, so a name depends on no other
 * character unless the two would be the same.
 */
export function switchesFor(characters: ReadonlySet<Character>): Map<Character, Switch> {
  const switches = new Map<Character, Switch>();
  const taken = new Set<string>();
  const named = [...characters].filter((character) => character !== null);
  for (const label of named.sort((a, b) => a.localeCompare(b, 'en'))) {
    const whole = asciiName(label);
    let name = whole.slice(0, MAX_NAME_LENGTH);
    if (name !== whole) name += shortHash(label);
    while (taken.has(name.toLowerCase())) name += shortHash(label);
    taken.add(name.toLowerCase());
    const path = `characters/${fileNameFrom(name.toLowerCase(), '')}.json`;
    switches.set(label, { token: `Voice${name}`, label, path });
  }
  return characters.has(null) ? switches.set(null, NO_SPEAKER) : switches;
}
