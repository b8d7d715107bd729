import { Refusal } from '../../../refusal.ts';
import { count } from '../../../text/count.ts';
import type { DecodedText } from '../../../text/decode.ts';
import type { Disk } from '../../disk.ts';
import type { Language } from '../../game.ts';
import { readText } from '../../text-file.ts';
import { unlessRefused } from '../../unless-refused.ts';
import { importLimits } from '../limits.ts';

/** Objects are maps, because a plain object would move keys such as "14" to the front. */
export type Json = string | number | boolean | null | Json[] | Map<string, Json>;

const BLANK = /\s+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const BARE_KEY = /[\p{L}\p{N}_$]+/uy;
const LITERAL = /true|false|null|-?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const ESCAPE = /u[\da-fA-F]{4}|[btnfr\\"'/]/y;
const PLAIN_TEXT = { '"': /[^"\\]+/y, "'": /[^'\\]+/y };
const CONTROL: Record<string, string> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };

export interface JsonDocument {
  root: Json;
  /** How many values it holds, at any depth. */
  size: number;
  /** The line on which an object of this document opens, or on which one of its keys stands. */
  lineOf(object: Map<string, Json>, key?: string): number;
}

/** Its own kind, because a file in the wrong code page has backslashes that nobody typed. */
class LoneBackslash extends Refusal {}

class JsonReader {
  readonly #text: string;
  /** For each object, the offset of its bracket and then those of its keys. */
  readonly #offsets = new Map<Map<string, Json>, number[]>();
  #at = 0;
  #values = 0;

  constructor(text: string) {
    this.#text = text;
  }

  document(blank?: Json): JsonDocument {
    const root = blank !== undefined && this.#peek() === undefined ? blank : this.#value(0);
    if (this.#peek() !== undefined) this.#fail('there is more text after the closing bracket');
    return {
      root,
      size: this.#values,
      lineOf: (object, key) => {
        const position = key === undefined ? 0 : [...object.keys()].indexOf(key) + 1;
        return this.#lineAt(this.#offsets.get(object)?.[position] ?? 0);
      },
    };
  }

  #lineAt(offset: number): number {
    const text = this.#text;
    let line = 1;
    for (let at = 0; at < offset; at++) {
      if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++;
    }
    return line;
  }

  #fail(cause: string, at = this.#at, Fault = Refusal): never {
    throw new Fault(`Line ${this.#lineAt(at)} is not valid JSON: ${cause}.`);
  }

  #limit(amount: number, most: number, what: string): void {
    if (amount <= most) return;
    const line = this.#lineAt(this.#at);
    throw new Refusal(`It is too large: by line ${line} it has over ${count(most, what, what)}.`);
  }

  #expected(what: string): never {
    this.#fail(this.#peek() === undefined ? 'the file ends too early' : `${what} is missing`);
  }

  #match(pattern: RegExp): string | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0] ?? null;
    this.#at += found?.length ?? 0;
    return found;
  }

  #peek(): string | undefined {
    while (this.#match(BLANK) !== null);
    return this.#text[this.#at];
  }

  #take(mark: string): boolean {
    if (this.#peek() !== mark) return false;
    this.#at++;
    return true;
  }

  #value(depth: number): Json {
    if (depth > importLimits.jsonDepth) this.#fail('brackets are nested too deeply');
    if (this.#take('{')) {
      const fields = new Map<string, Json>();
      const offsets = [this.#at];
      this.#offsets.set(fields, offsets);
      this.#items('}', () => {
        const key = this.#string() ?? this.#match(BARE_KEY) ?? this.#expected('a key');
        if (!fields.has(key)) offsets.push(this.#at);
        if (!this.#take(':')) this.#expected('a colon');
        fields.set(key, this.#value(depth + 1));
      });
      return fields;
    }
    if (this.#take('[')) {
      const items: Json[] = [];
      // A doubled comma stands for an empty item.
      this.#items(']', () => items.push(this.#peek() === ',' ? null : this.#value(depth + 1)));
      return items;
    }
    const text = this.#string();
    if (text !== null) return text;
    const literal = this.#match(LITERAL) ?? this.#expected('a value');
    if (literal === 'null') return null;
    return literal === 'true' || literal === 'false' ? literal === 'true' : Number(literal);
  }

  #items(close: string, readItem: () => void): void {
    while (!this.#take(close)) {
      this.#limit(++this.#values, importLimits.jsonValues, 'values');
      readItem();
      if (!this.#take(',') && this.#peek() !== close) this.#expected(`a comma or ${close}`);
    }
  }

  #string(): string | null {
    const quote = this.#peek();
    if (quote !== '"' && quote !== "'") return null;
    const start = this.#at++;
    let text = '';
    for (;;) {
      text += this.#match(PLAIN_TEXT[quote]) ?? '';
      this.#limit(text.length, importLimits.textLength, 'letters in one text');
      const mark = this.#text[this.#at++];
      if (mark === quote) return text;
      if (mark === undefined) this.#fail('a quotation mark is never closed', start);
      const code =
        this.#match(ESCAPE) ??
        this.#fail('a backslash must be written twice', this.#at, LoneBackslash);
      text +=
        code.length > 1
          ? String.fromCharCode(parseInt(code.slice(1), 16))
          : (CONTROL[code] ?? code);
    }
  }
}

/** SMAPI tries once more with straight quotes. */
function parseDocument(text: string, blank?: Json): JsonDocument {
  try {
    return new JsonReader(text).document(blank);
  } catch (error) {
    if (!/[“”]/.test(text)) throw error;
    const mended = unlessRefused(() => new JsonReader(text.replace(/[“”]/g, '"')).document());
    // Curly quotes in dialogue are usual, so the first error is the one that points at the fault.
    if (mended === null) throw error;
    return mended;
  }
}

/**
 * Reads what SMAPI reads: comments, trailing commas, single quotes, bare keys, and line breaks
 * inside strings, which JSON5 forbids and event keys must keep. The `Refusal` names the line.
 * A file with nothing but comments gives `blank`, if there is one.
 */
export function parseJsonFile({ text, assumedEncoding }: DecodedText, blank?: Json): JsonDocument {
  try {
    return parseDocument(text, blank);
  } catch (error) {
    // In Shift-JIS and GBK, the second byte of a letter can be a backslash.
    if (assumedEncoding === null || !(error instanceof LoneBackslash)) throw error;
    throw new Refusal(
      `It is not Unicode, and cannot be read as ${assumedEncoding}. Save it as UTF-8. If it is meant for another language, import it into a project in that language.`,
      { cause: error },
    );
  }
}

export function readJsonText(disk: Disk, file: string, language: Language): DecodedText {
  return readText(disk, file, importLimits.jsonMegabytes, language.legacyEncoding);
}
