import { baseName } from '../../disk.ts';
import { remembered } from '../../remembered.ts';
import { limits } from '../limits.ts';
import { readExportEntries } from './export-entries.ts';
import { listing } from './listing.ts';
import type { Reading } from './reading.ts';
import type { Message, TextBlock } from './text-block.ts';

/** The name in the middle has digits and underscores of its own, and says nothing of the place. */
const MESSAGE_KEY = /^\$(\d{4})_(?:.*_)?(\d{4})$/;

/** The game writes references one step long. Far more steps than zones means a circle. */
const MAX_CHAIN = 200;

interface ZoneFile {
  zone: number;
  values: Map<number, string>;
  intact: boolean;
}

function keyParts(key: string): { zone: number; id: number } | null {
  const match = MESSAGE_KEY.exec(key);
  return match && { zone: Number(match[1]), id: Number(match[2]) };
}

function zoneInName(file: string): number | null {
  const digits = /^\d{4}(?=[_.])/.exec(baseName(file));
  return digits && Number(digits[0]);
}

/** Stops filling once the message is past its limit, since each tag can stand for any length. */
function withNameTags(source: string, tags: ReadonlyMap<string, string>): string {
  let added = 0;
  return source.replace(/\{[^{}]*\}/g, (tag) => {
    const words = added > limits.messageLength ? tag : (tags.get(tag) ?? tag);
    added += words.length;
    return words;
  });
}

/** The `Field` folder of a text export, whose files refer to each other and share name tags. */
export class ExportFolder {
  readonly #reading: Reading;
  readonly #zonePaths: string[];
  readonly #tagPaths: string[];

  constructor(reading: Reading, folder: string) {
    const paths = reading
      .entriesIn(folder, 'file')
      .filter((path) => /\.(?:strings|resjson)$/i.test(path));
    this.#reading = reading;
    this.#tagPaths = paths.filter((path) => /(?:^field|_)tags\.\w+$/i.test(baseName(path)));
    this.#zonePaths = paths.filter((path) => !this.#tagPaths.includes(path));
  }

  /** Null if the file holds no zone. */
  read(path: string): TextBlock | null {
    const file = this.#zoneFile(path);
    if (!file) return null;
    const messages = new Map<number, Message>();
    const unresolved: number[] = [];
    for (const id of file.values.keys()) {
      const message = this.#resolve(file, id);
      if (message) messages.set(id, this.#reading.message(path, message.source, message.text));
      else unresolved.push(id);
    }
    if (unresolved.length > 0) {
      this.#reading.error(
        path,
        `Left out messages that repeat text from elsewhere in the export, which was not found: ${listing(unresolved)}. Keep all the files of the export's Field folder together, and import again.`,
      );
    }
    const gapless = [...file.values.keys()].every((id) => id < file.values.size);
    const whole = file.intact && gapless && unresolved.length === 0;
    return { id: { kind: 'field', number: file.zone }, messages, whole };
  }

  readonly #zoneFile = remembered((path: string): ZoneFile | null => {
    const entries = readExportEntries(this.#reading, path);
    const values = new Map<number, string>();
    let zone = zoneInName(path);
    for (const [key, value] of entries.values) {
      const parts = keyParts(key);
      if (!parts) continue;
      zone ??= parts.zone;
      if (parts.zone !== zone) {
        this.#reading.error(
          path,
          `It is the file of zone ${zone} but has the key ${key} of zone ${parts.zone}, so it was left out. Export it again.`,
        );
        return null;
      }
      values.set(parts.id, value);
    }
    return zone === null || values.size === 0 ? null : { zone, values, intact: entries.intact };
  });

  readonly #neighbour = remembered((zone: number): ZoneFile | null => {
    const path = this.#zonePaths.find((candidate) => zoneInName(candidate) === zone);
    return path === undefined ? null : this.#zoneFile(path);
  });

  /** Follows `{$key}` to the text that it repeats. Null at a dead end or in a circle. */
  #resolve(file: ZoneFile, id: number, depth = 0): Message | null {
    const source = file.values.get(id);
    if (source === undefined || depth > MAX_CHAIN) return null;
    const key = /^\{(\$[^{}]*)\}$/.exec(source.trim())?.[1];
    if (key === undefined) return { source, text: withNameTags(source, this.#tagsOf(file.zone)) };
    const target = keyParts(key);
    if (!target) return null;
    const holder = target.zone === file.zone ? file : this.#neighbour(target.zone);
    return holder && this.#resolve(holder, target.id, depth + 1);
  }

  /** A zone's own definitions come last, so that they win over those of `FieldTags`. */
  readonly #tagsOf = remembered((zone: number): Map<string, string> => {
    const paths = [
      ...this.#tagPaths.filter((path) => zoneInName(path) === null),
      ...this.#tagPaths.filter((path) => zoneInName(path) === zone),
    ];
    return new Map(paths.flatMap(this.#definitions));
  });

  readonly #definitions = remembered((path: string): [string, string][] =>
    [...readExportEntries(this.#reading, path).values].map(([key, value]) => [
      key.replace(/\d{4}$/, ''),
      value,
    ]),
  );
}
