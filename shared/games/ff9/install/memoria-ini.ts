/** A row of Memoria.ini that opens a section or sets a key. Places are offsets in the text. */
export interface IniRow {
  /** Without its comment and the spaces around it. */
  value: string;
  valueStart: number;
  /** Before the line break. */
  end: number;
}

/** Memoria passes over whatever comes before a row's first letter, digit, bracket or comment. */
const ROW = /^[^\p{L}\p{Nd}[;#]*(?:\[([^\]]*)\]|([\p{L}\p{Nd}][^=]*)=[ \t]*([^;]*))/du;

/** A null key finds the section's header. Names are case-sensitive, and the last row counts. */
export function iniRow(ini: string, section: string, key: string | null): IniRow | undefined {
  let current = '';
  let found: IniRow | undefined;
  for (const { 0: row, index } of ini.matchAll(/[^\r\n]+/g)) {
    const match = ROW.exec(row);
    if (!match) continue;
    const [, header, name, value = ''] = match;
    current = header ?? current;
    if (current !== section || (name?.trimEnd() ?? null) !== key) continue;
    const valueStart = index + (match.indices?.[3]?.[0] ?? 0);
    found = { value: value.trimEnd(), valueStart, end: index + row.length };
  }
  return found;
}

export function iniValue(ini: string, section: string, key: string): string | null {
  return iniRow(ini, section, key)?.value ?? null;
}

/** The names in a list such as `"One", "Two"`. */
export function iniList(value: string | null): string[] {
  return [...(value ?? '').matchAll(/"([^"]*)"\s*(?:,|$)/g)].flatMap(([, name]) => name || []);
}
