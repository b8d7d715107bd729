import { viewOf } from '../../../audio/wav-layout.ts';
import { Refusal } from '../../../refusal.ts';
import { sameName } from '../variants/variant.ts';
import { iniList, iniRow, type IniRow } from './memoria-ini.ts';

const WELL_FORMED_LIST = /^(?:"[^"]*"\s*(?:,\s*|$))*$/;

/** How a file's bytes are seen as text, one character to a code unit, so that none is altered. */
interface Coding {
  markLength: number;
  width: number;
  encoding: string;
  unitAt(bytes: DataView, at: number): number;
  encode(text: string): Uint8Array;
}

function utf16(isLittle: boolean): Coding {
  return {
    markLength: 2,
    width: 2,
    encoding: isLittle ? 'utf-16le' : 'utf-16be',
    unitAt: (bytes, at) => bytes.getUint16(at, isLittle),
    encode(text) {
      const view = new DataView(new ArrayBuffer(text.length * 2));
      for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), isLittle);
      return new Uint8Array(view.buffer);
    },
  };
}

/** Without a mark Memoria reads UTF-8, whatever code page the comments were saved in. */
function codingOf([first, second, third]: Uint8Array): Coding {
  if (first === 0xff && second === 0xfe) return utf16(true);
  if (first === 0xfe && second === 0xff) return utf16(false);
  return {
    markLength: first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0,
    width: 1,
    encoding: 'utf-8',
    unitAt: (bytes, at) => bytes.getUint8(at),
    encode: (text) => new TextEncoder().encode(text),
  };
}

function unitsOf(bytes: Uint8Array, coding: Coding): string {
  const view = viewOf(bytes);
  let units = '';
  for (let at = coding.markLength; at + coding.width <= bytes.length; at += coding.width) {
    units += String.fromCharCode(coding.unitAt(view, at));
  }
  return units;
}

interface Insertion {
  at: number;
  text: string;
}

/** Puts the name before the list's entry at `position`, or at its end. */
function intoList({ value, valueStart }: IniRow, name: string, position: number): Insertion {
  if (value === '""') return { at: valueStart + 1, text: name };
  const entries = [...value.matchAll(/"[^"]*"/g)].filter(([entry]) => entry !== '""');
  const [next, last] = [entries[position], entries.at(-1)];
  if (!next && last) return { at: valueStart + last.index + last[0].length, text: `, "${name}"` };
  return { at: valueStart + (next?.index ?? 0), text: `"${name}"${value === '' ? '' : ', '}` };
}

function newKey(ini: string, name: string): Insertion {
  const lineBreak = /\r\n|\n|\r/.exec(ini)?.[0] ?? '\r\n';
  const row = `FolderNames = "${name}"`;
  const header = iniRow(ini, 'Mod', null);
  if (header) return { at: header.end, text: lineBreak + row };
  const gap = /(?:^|[\r\n])$/.test(ini) ? '' : lineBreak;
  return { at: ini.length, text: `${gap}[Mod]${lineBreak}${row}${lineBreak}` };
}

/**
 * The game's Memoria.ini with the mod switched on; null if it is on already. Bytes are only ever
 * inserted. The launcher sorts `FolderNames` by `Priorities` when it saves, so a new mod goes
 * first in both, and one that the player has ranked takes its rank.
 */
export function withModActive(file: string, bytes: Uint8Array, name: string): Uint8Array | null {
  const coding = codingOf(bytes);
  const ini = unitsOf(bytes, coding);
  if (ini.includes('\0')) {
    throw new Refusal(`Memoria cannot read ${file}. Save it as UTF-8, then install again.`);
  }
  const active = iniRow(ini, 'Mod', 'FolderNames');
  if (active && !WELL_FORMED_LIST.test(active.value)) {
    throw new Refusal(
      `FolderNames in ${file} is not a list that Memoria can read. Write it as FolderNames = "One", "Two", then install again.`,
    );
  }
  const offset = (at: number): number => coding.markLength + at * coding.width;
  const namesIn = (row: IniRow | undefined): string[] => {
    if (!row) return [];
    const value = bytes.subarray(offset(row.valueStart), offset(row.valueStart + row.value.length));
    return iniList(new TextDecoder(coding.encoding).decode(value));
  };
  if (namesIn(active).some((listed) => sameName(listed, name))) return null;

  const ranking = iniRow(ini, 'Mod', 'Priorities');
  const ranked = namesIn(ranking);
  const rank = ranked.findIndex((listed) => sameName(listed, name));
  // A sub-mod, `Mod/Option`, has the rank of its mod.
  const outranks = (other: string): boolean =>
    ranked.slice(0, Math.max(rank, 0)).some((above) => sameName(above, other.replace(/\/.*/, '')));
  const insertions = [
    active
      ? intoList(active, name, namesIn(active).findLastIndex(outranks) + 1)
      : newKey(ini, name),
    ...(ranking && ranked.length > 0 && rank < 0 ? [intoList(ranking, name, 0)] : []),
  ];
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce((result, { at, text }) => {
      const added = coding.encode(text);
      const longer = new Uint8Array(result.length + added.length);
      longer.set(result.subarray(0, offset(at)));
      longer.set(added, offset(at));
      longer.set(result.subarray(offset(at)), offset(at) + added.length);
      return longer;
    }, bytes);
}
