import type { Language } from '../game.ts';

/** A message of a field zone or of the world map. All numbers count from 0. */
export interface FieldAddress {
  kind: 'field';
  zone: number;
  message: number;
  /** Null for a message of one page. Memoria never plays the plain name once there are pages. */
  page: number | null;
  /** Null for the message itself, otherwise a position among the options of its choice. */
  option: number | null;
  /**
   * A name that Memoria tries before the plain one: a speaker (`Mosh`), an actor in the scene
   * (`ID5`), or a count (`taken_2`).
   */
  variant?: string;
  /** The rows of the table that the speaker's name comes from. Absent where it comes from none. */
  speakerNames?: string[];
}

/** An entry of a battle's text, or of the messages that all battles share. */
export interface BattleAddress {
  kind: 'battle';
  battle: number | 'general';
  /** From 0, over enemy names, attack names and messages together. */
  index: number;
}

/** One alternative of a rule in `BattleVoiceEffects.txt`. */
export interface BarkAddress {
  kind: 'bark';
  /** Below the language's folder, with no extension. */
  path: string;
}

export type Ff9Address = FieldAddress | BattleAddress | BarkAddress;

function clipName({ message, variant, page, option }: FieldAddress): string {
  const parts = [message, variant, page === null ? null : `P${page}`, option];
  return parts.filter((part) => part !== null && part !== undefined).join('_');
}

export function lineId(address: Ff9Address): string {
  switch (address.kind) {
    case 'field':
      return `${address.zone}/${clipName(address)}`;
    case 'battle':
      return `battle/${address.battle}/${address.index}`;
    case 'bark':
      return `bark/${address.path}`;
  }
}

function pathOf(address: Ff9Address): string {
  switch (address.kind) {
    case 'field':
      return `${address.zone}/va_${clipName(address)}`;
    case 'battle':
      return `battle/${address.battle}/va_${address.index}`;
    case 'bark':
      return address.path;
  }
}

/** The name that Memoria asks for and writes to its log: below `Sounds/`, with no extension. */
export function voiceFile(address: Ff9Address, language: Language): string {
  return `Voices/${language.code}/${pathOf(address)}`;
}
