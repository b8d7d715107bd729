/** A row of Memoria.ini that opens a section or sets a key. Places are offsets in the text. */
export interface IniRow {
  section: string;
  /** Null for the section's header. */
  key: string | null;
  /** Without its comment and the spaces around it. */
  value: string;
  valueStart: number;
  /** Before the line break. */
  end: number;
}

/** Memoria passes over whatever comes before a row's first letter, digit, bracket or comment. */
const ROW = /^[^\p{L}\p{Nd}[;#]*(?:\[([^\]]*)\]|([\p{L}\p{Nd}][^=]*)=[ \t]*([^;]*))/du;

function iniRows(ini: string): IniRow[] {
  let section = '';
  return [...ini.matchAll(/[^\r\n]+/g)].flatMap(({ 0: row, index }) => {
    const match = ROW.exec(row);
    if (!match) return [];
    const [, header, key, value = ''] = match;
    section = header ?? section;
    return {
      section,
      key: key?.trimEnd() ?? null,
      value: value.trimEnd(),
      valueStart: index + (match.indices?.[3]?.[0] ?? 0),
      end: index + row.length,
    };
  });
}

/** Memoria's names are case-sensitive, and a key's last value counts. */
export function iniRow(ini: string, section: string, key: string | null): IniRow | undefined {
  return iniRows(ini).findLast((row) => row.section === section && row.key === key);
}

export function iniValue(ini: string, section: string, key: string): string | null {
  return iniRow(ini, section, key)?.value ?? null;
}

/** The names in a list such as `"One", "Two"`. */
export function iniList(value: string | null): string[] {
  return [...(value ?? '').matchAll(/"([^"]*)"\s*(?:,|$)/g)].flatMap(([, name]) => name || []);
}
