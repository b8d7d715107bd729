import { rowsOf } from '../../../text/rows.ts';

export interface Message {
  level: string;
  /** SMAPI, the game, or a mod by its name. */
  source: string;
  /** Its first line, trimmed. */
  text: string;
  /** The line after it, which for a crash names the exception. */
  detail: string | null;
}

/** A mod in one of the lists that SMAPI writes at launch. */
export interface ListedMod {
  name: string;
  version: string | null;
  /** Why SMAPI did not load it; null if it did. */
  skipped: string | null;
}

export interface ParsedLog {
  messages: Message[];
  mods: ListedMod[];
  /** False until the log has reached its list of mods. */
  hasLists: boolean;
}

/**
 * Some regions write times with dots, split screen adds the player's number, and the names of packs
 * often start with `[CP]`.
 */
const PREFIX =
  /^\s*\[\d\d?[:.]\d\d[:.]\d\d +(TRACE|DEBUG|INFO|WARN|ERROR|ALERT) +(?:screen_\d+ +)?((?:[^[\]]|\[[^[\]]*\])+)\](.*)$/s;
const VERSION = String.raw`(\d+\.\d+(?:\.\d+)?(?:[-+]\S+)?)`;
const LOADED = new RegExp(String.raw`^(.+?) ${VERSION}(?: by .*| \|.*)?$`);
const SKIPPED = new RegExp(String.raw`^- (.+?)(?: ${VERSION})? because (.*)$`);
/** No line that is read is longer, but a list of cues can be. */
const MAX_LINE = 2000;
/** A log gets this far only where one fault repeats on every frame. */
const MAX_MESSAGES = 300_000;

/** Undoes what copying through a browser or terminal does to a name: spaces, accents and colours. */
export function tidied(text: string): string {
  return text
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}

function messagesIn(text: string): Message[] {
  const messages: Message[] = [];
  for (const line of rowsOf(text)) {
    if (messages.length === MAX_MESSAGES) break;
    const [, level, source = '', rest = ''] = PREFIX.exec(tidied(line.slice(0, MAX_LINE))) ?? [];
    const last = messages.at(-1);
    if (level !== undefined) messages.push({ level, source, text: rest.trim(), detail: null });
    else if (last && line.trim() !== '') last.detail ??= line.slice(0, MAX_LINE).trim();
  }
  return messages;
}

export function parseLog(log: string): ParsedLog {
  const messages = messagesIn(log);
  const parsed: ParsedLog = { messages, mods: [], hasLists: false };
  let unlisted = 0;
  for (const { level, text } of messages.filter(({ source }) => source === 'SMAPI')) {
    const amount = /^Loaded (\d+) (?:mods?|content packs?)[:.]$/.exec(text)?.[1];
    if (amount !== undefined) {
      parsed.hasLists = true;
      unlisted = Number(amount);
    } else if (level === 'INFO' && unlisted > 0) {
      unlisted -= 1;
      const [, name, version = null] = LOADED.exec(text) ?? [];
      if (name !== undefined) parsed.mods.push({ name, version, skipped: null });
    } else if (level === 'ERROR') {
      const [, name, version = null, skipped = ''] = SKIPPED.exec(text) ?? [];
      if (name !== undefined) parsed.mods.push({ name, version, skipped });
    }
  }
  return parsed;
}
