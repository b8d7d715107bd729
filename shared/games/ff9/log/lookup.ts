/** One time that the game looked for a voice. */
export interface Lookup {
  /** A zone's number, `battle/4`, `battle/general`, or `bark`. */
  place: string;
  /** The message or index. Null for a bark. */
  message: number | null;
  /** Only some versions of Memoria say that a lookup is for a choice. */
  option: number | null;
  /** The window's text, or the name of a bark's speaker. */
  text: string;
  /** As they were logged: every name that was tried, or the one that played. */
  paths: string[];
  /** The language's folder, in upper case. */
  language: string;
  found: boolean;
  /** Memoria began to list its candidates in December 2024. */
  listsPaths: boolean;
}

const HEAD =
  /^field:(\d{1,9}|battle\/(?:\d{1,9}|general)), msg:(\d{1,9}), (?:opt:(\d{1,9}), )?text:/i;
const BARK = /^battlevoice:\S* character:(.*?) path:(voices\/\w+\/.+)$/i;
const NOT_FOUND = / \(not found\)\)?$/;
const PATHS_BEGIN = /,? path(s|\(s\))?:'?(?=voices\/)/gi;
const OWN_PATH = /^voices\/\w+\/((?:battle\/)?\w+\/va_\d+)(?:_.*)?$/i;
const BETWEEN_PATHS = /', '(?=voices\/)|, multiplay-path:| named-path:/i;

/** Whether more rows may yet make this a lookup. */
export function beginsLookup(message: string): boolean {
  return HEAD.test(message);
}

export function mayEndLookup(row: string): boolean {
  return row.search(PATHS_BEGIN) >= 0;
}

function languageIn(path: string): string {
  return path.split('/')[1]?.toUpperCase() ?? '';
}

/** The text may hold anything, commas included, so the message is matched from both ends. */
function textLookup(message: string, found: boolean): Lookup | null {
  const head = HEAD.exec(message);
  const tail = [...message.matchAll(PATHS_BEGIN)].at(-1);
  if (!head || !tail) return null;
  const [{ length }, place = '', number, option] = head;
  const list = message.slice(tail.index + tail[0].length);
  const paths = (tail[0].endsWith("'") ? list.replace(/'$/, '') : list)
    .split(BETWEEN_PATHS)
    // Some versions of 2022 close a bracket that they never opened.
    .map((path) => path.replace(/(?<=\/va_[\d_]+)\)$/, ''))
    .filter((path) => path !== '');
  const isOwn = (path: string): boolean =>
    OWN_PATH.exec(path)?.[1]?.toLowerCase() === `${place.toLowerCase()}/va_${number ?? ''}`;
  // A list is only written when nothing was found, so without that mark it is still being written.
  const isCut = found && (tail[0].endsWith("'") || paths.length > 1);
  if (isCut || !paths.every(isOwn)) return null;
  return {
    place: place.toLowerCase(),
    message: Number(number),
    option: option === undefined ? null : Number(option),
    text: message.slice(length, tail.index),
    paths,
    language: languageIn(list),
    found,
    listsPaths: tail[1] !== undefined,
  };
}

/** `message` is what follows `[VoiceActing] `, with its rows joined. */
export function lookupIn(message: string): Lookup | null {
  const found = !NOT_FOUND.test(message.trimEnd());
  const body = message.trimEnd().replace(NOT_FOUND, '');
  const [, text, path] = BARK.exec(body) ?? [];
  if (text === undefined || path === undefined) return textLookup(body, found);
  const bark = { place: 'bark', message: null, option: null, listsPaths: false };
  return { ...bark, text, paths: [path], language: languageIn(path), found };
}
