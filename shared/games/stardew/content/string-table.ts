import { Refusal } from '../../../refusal.ts';
import { count } from '../../../text/count.ts';
import { encodingWarning, type DecodedText } from '../../../text/decode.ts';
import type { Disk } from '../../disk.ts';
import type { ImportProblem, Language } from '../../game.ts';
import { quoted } from '../content-packs/problems.ts';
import { parseJsonFile, readJsonText, type Json } from './lenient-json.ts';
import { readXnb } from './xnb.ts';

/** An asset's entries, in the order of its file. */
export type StringTable = ReadonlyMap<string, string>;

export interface TableFile {
  /** Null if the file could not be read. */
  table: StringTable | null;
  problems: ImportProblem[];
}

export function notText(key: string): string {
  return `The entry ${quoted(key)} is not text and was left out. Write it as one string.`;
}

function fieldsOf(decoded: DecodedText): Map<string, Json> {
  if (decoded.text.trim() === '') throw new Refusal('The file is empty.');
  const { root } = parseJsonFile(decoded);
  // xnbcli wraps the entries; StardewXnbHack writes them bare.
  const fields =
    root instanceof Map && root.get('header') instanceof Map ? root.get('content') : root;
  if (!(fields instanceof Map)) throw new Refusal('It does not hold keys with their text.');
  if ([...fields].some(([key, value]) => /^changes$/i.test(key) && Array.isArray(value))) {
    throw new Refusal(
      'It holds Content Patcher changes, so import the folder of its pack instead.',
    );
  }
  return fields;
}

export function readTableFile(disk: Disk, file: string, language: Language): TableFile {
  const problems: ImportProblem[] = [];
  const packed = /\.xnb$/i.test(file);
  try {
    if (packed) return { table: readXnb(disk.read(file)), problems };
    const { text, assumedEncoding } = readJsonText(disk, file, language);
    const table = new Map<string, string>();
    const others: string[] = [];
    for (const [key, value] of fieldsOf({ text, assumedEncoding })) {
      if (typeof value !== 'object') table.set(key, String(value));
      else if (value !== null) others.push(key);
    }
    if (others[0] !== undefined) {
      const more =
        others.length > 1
          ? ` The same goes for ${count(others.length - 1, 'more entry', 'more entries')}.`
          : '';
      problems.push({ severity: 'error', file, message: notText(others[0]) + more });
    }
    if (assumedEncoding) {
      problems.push({ severity: 'warning', file, message: encodingWarning(assumedEncoding) });
    }
    return { table, problems };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const advice = packed
      ? "If it holds dialogue, verify the game's files in Steam or GOG"
      : 'Correct the file';
    const message = `${error.message} Its lines were left out. ${advice}, then import it again.`;
    return { table: null, problems: [{ severity: 'error', file, message }] };
  }
}
