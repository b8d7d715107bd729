import { Refusal } from '../../../refusal.ts';
import { decodeText, type DecodedText } from '../../../text/decode.ts';
import type { Disk } from '../../disk.ts';
import type { ImportProblem, Language } from '../../game.ts';
import { parseJsonFile, type Json } from './lenient-json.ts';
import { readXnb } from './xnb.ts';

/** An asset's entries, in the order of its file. */
export type StringTable = ReadonlyMap<string, string>;

export interface TableFile {
  /** Null if the file could not be read. */
  table: StringTable | null;
  problems: ImportProblem[];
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
    const { text, assumedEncoding } = decodeText(disk.read(file), language.legacyEncoding);
    const table = new Map<string, string>();
    for (const [key, value] of fieldsOf({ text, assumedEncoding })) {
      if (typeof value !== 'object') table.set(key, String(value));
      else if (value !== null) {
        const message = `The entry "${key}" is not text and was left out. Write it as one string.`;
        problems.push({ severity: 'error', file, message });
      }
    }
    if (assumedEncoding) {
      const message = `It is not Unicode and was read as ${assumedEncoding}. If letters look wrong, save it as UTF-8 and import it again.`;
      problems.push({ severity: 'warning', file, message });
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
