import type { Language } from '../game.ts';

/** A message of a field zone or of the world map. All numbers count from 0. */
export interface Ff9Address {
  kind: 'field';
  zone: number;
  message: number;
  /** Null for a message of one page. Memoria never plays the plain name once there are pages. */
  page: number | null;
  /** Null for the message itself, otherwise a position among the options of its choice. */
  option: number | null;
}

function clipName({ message, page, option }: Ff9Address): string {
  return `${message}${page === null ? '' : `_P${page}`}${option === null ? '' : `_${option}`}`;
}

export function lineId(address: Ff9Address): string {
  return `${address.zone}/${clipName(address)}`;
}

/** The name that Memoria asks for and writes to its log: below `Sounds/`, with no extension. */
export function voiceFile(address: Ff9Address, language: Language): string {
  return `Voices/${language.code}/${address.zone}/va_${clipName(address)}`;
}
