import { Refusal } from '../../../refusal.ts';
import type { Json, JsonDocument } from '../content/lenient-json.ts';
import { quoted, type Place } from './problems.ts';

/** Numbers and booleans count as text, as they do for SMAPI. */
export function textOf(value: Json | undefined): string | null {
  return value === undefined || typeof value === 'object' ? null : String(value);
}

function sizeOf(value: Json): number {
  if (typeof value === 'string') return 1 + (value.length >> 6);
  if (value === null || typeof value !== 'object') return 1;
  return [...value.values()].reduce<number>((sum, item) => sum + sizeOf(item), 1);
}

/** An object in one of a pack's files. Its field names ignore letter case. */
export class PackObject {
  readonly fields: Map<string, Json>;
  readonly place: Place;
  /** Null for a file that has no lines. */
  readonly #document: JsonDocument | null;

  constructor(fields: Map<string, Json>, file: string, document: JsonDocument | null) {
    this.fields = fields;
    this.place = document ? { file, line: () => document.lineOf(fields) } : { file };
    this.#document = document;
  }

  placeOf(key: string): Place {
    const document = this.#document;
    return document ? { ...this.place, line: () => document.lineOf(this.fields, key) } : this.place;
  }

  get(name: string): Json {
    let found: Json = null;
    for (const [key, value] of this.fields) {
      if (key.toLowerCase() === name.toLowerCase()) found = value;
    }
    return found;
  }

  text(name: string): string | null {
    const value = this.get(name);
    if (value !== null && typeof value === 'object') {
      throw new Refusal(`${quoted(name)} must be one text in quotation marks.`);
    }
    return textOf(value);
  }

  list(name: string): Json[] {
    const value = this.get(name) ?? [];
    if (!Array.isArray(value)) throw new Refusal(`${quoted(name)} must be a list in [ ].`);
    return value;
  }

  /** Empty if the field is absent. */
  object(name: string): PackObject {
    return this.child(this.get(name), name);
  }

  child(value: Json, name: string): PackObject {
    const fields = value ?? new Map<string, Json>();
    if (!(fields instanceof Map)) throw new Refusal(`${quoted(name)} needs { } around its fields.`);
    return new PackObject(fields, this.place.file, this.#document);
  }

  /** The steps that one pass over it counts as. */
  weight(): number {
    return sizeOf(this.fields) >> 3;
  }

  pairs(): [string, string][] {
    return [...this.fields].map(([key, value]) => [key, textOf(value) ?? '']);
  }
}
