import { messageOf } from '../../../refusal.ts';
import { listing } from './listing.ts';
import type { Reading } from './reading.ts';

export interface ExportEntries {
  values: Map<string, string>;
  /** False if some entries were lost. */
  intact: boolean;
}

/** `$0290_EVT_NAME_0353` or `$btlmessage0019` for a message, `{Baku}0033` for a name tag. */
const QUOTED_KEY =
  /"(\$(?:\d{4}_[^"\n]{0,200}|btlmessage)\d{4}|\{[^"\n]{1,200}\}\d{4})"(?=\s*[="])/;

/** The quoted string that is all there is between two keys; null if its quotes do not pair up. */
function valueIn(stretch: string): string | null {
  // Blanking the escapes, and no other backslash, leaves the real quotes where they were.
  const [before = '', value, ...after] = stretch.replace(/\\[\\"]/g, '  ').split('"', 4);
  if (value === undefined || after.length !== 1) return null;
  let end = before.length + 1 + value.length;
  while (stretch[end - 1] === '\n') end--;
  return stretch.slice(before.length + 1, end).replace(/\\([\\"])/g, '$1');
}

/**
 * The game pairs up all quoted strings, so one stray quote spoils the rest of a file. Reading from
 * key to key gives the same for a sound file, and loses only the damaged entry of another.
 */
function stringsEntries(reading: Reading, file: string, text: string): ExportEntries {
  const [header = '', ...rest] = text.split(QUOTED_KEY);
  const values = new Map<string, string>();
  const damaged = new Set<string>();
  for (let index = 0; index < rest.length; index += 2) {
    const key = rest[index] ?? '';
    const value = valueIn(rest[index + 1] ?? '');
    if (value === null || (values.get(key) ?? value) !== value) damaged.add(key);
    else values.set(key, value);
  }
  for (const key of damaged) values.delete(key);
  if (damaged.size > 0) {
    reading.error(
      file,
      `Left out ${listing([...damaged])}: the quotation marks do not pair up, or the key is there twice. Write \\" for a quotation mark inside the text, and import again.`,
    );
  }
  const announced = Number(/^(\d{4,9})\n\*\//m.exec(header)?.[1] ?? 0);
  const found = values.size + damaged.size;
  if (found > 0 && found < announced) {
    reading.warn(
      file,
      `Its header announces ${announced} entries but it has ${found}. If it was not shortened on purpose, export it again.`,
    );
  }
  return { values, intact: damaged.size === 0 && found >= announced };
}

function jsonEntries(reading: Reading, file: string, text: string): ExportEntries {
  const values = new Map<string, string>();
  try {
    if (!/^\s*\{/.test(text)) throw new Error('it does not start with {');
    const entries: [string, unknown][] = Object.entries(JSON.parse(text) as object);
    for (const [key, value] of entries) {
      if (typeof value !== 'string') throw new Error(`the value of ${key} is not text`);
      values.set(key, value.replaceAll('\r', ''));
    }
    return { values, intact: true };
  } catch (error) {
    reading.error(
      file,
      `It is not a JSON object of texts (${messageOf(error)}). Mend it or export it again.`,
    );
    return { values: new Map(), intact: false };
  }
}

/** The keys and values of a `.strings` or `.resjson` file. */
export function readExportEntries(reading: Reading, file: string): ExportEntries {
  const text = reading.text(file);
  if (text === null) return { values: new Map(), intact: false };
  return (/\.resjson$/i.test(file) ? jsonEntries : stringsEntries)(reading, file, text);
}
