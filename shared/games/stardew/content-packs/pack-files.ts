import { Refusal } from '../../../refusal.ts';
import { decodeText } from '../../../text/decode.ts';
import { findPath, staysInside, type Disk, type DiskEntry } from '../../disk.ts';
import { parseJsonFile, type Json } from '../content/lenient-json.ts';
import { readXnb } from '../content/xnb.ts';
import type { ContentPackRequest } from './content-pack.ts';
import { PackObject } from './pack-object.ts';
import { quoted, type Problems } from './problems.ts';

function remembered<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** The only way to a pack's files. Paths are relative to its folder, in any letter case. */
export class PackFiles {
  readonly #request: ContentPackRequest;
  readonly #problems: Problems;
  readonly #disk: Disk;

  constructor(request: ContentPackRequest, problems: Problems) {
    const { disk } = request;
    this.#request = request;
    this.#problems = problems;
    this.#disk = {
      kindOf: remembered((path) => disk.kindOf(path)),
      list: remembered((folder) => disk.list(folder)),
      read: (file) => disk.read(file),
    };
  }

  find(relative: string, kind: DiskEntry['kind'] = 'file'): string | null {
    const names = relative.split(/[\\/]/).filter((name) => name !== '.');
    if (/^(?:[\\/]|[a-z]:)/i.test(relative) || names.includes('..')) {
      throw new Refusal(`The path ${quoted(relative)} leads out of the pack's folder.`);
    }
    const path = findPath(this.#disk, this.#request.folder, names.join('/'));
    if (path === null || this.#disk.kindOf(path) !== kind) return null;
    if (staysInside(this.#request.disk, this.#request.folder, path)) return path;
    throw new Refusal(`${names.join('/')} is a link that leads out of the pack's folder.`);
  }

  list(relative: string): DiskEntry[] {
    const folder = this.find(relative, 'folder');
    return folder === null ? [] : this.#disk.list(folder);
  }

  /** Null if the file is broken, which is reported once under its own name. */
  open(relative: string): PackObject | null {
    const file = this.find(relative);
    if (file === null) throw new Refusal(`The file ${quoted(relative)} is not in the pack.`);
    return this.#open(file);
  }

  /** For a file that may as well hold a data model, whose faults are none of the script's. */
  peek(relative: string): PackObject | null {
    return this.#peek(relative);
  }

  readonly #open = remembered((file) =>
    this.#problems.attempt({ file }, 'file', () => this.#parse(file)),
  );

  readonly #peek = remembered((relative) => {
    try {
      const file = this.find(relative);
      return file === null ? null : this.#parse(file);
    } catch (error) {
      if (error instanceof Refusal) return null;
      throw error;
    }
  });

  #parse(file: string): PackObject {
    if (/\.xnb$/i.test(file)) return new PackObject(readXnb(this.#disk.read(file)), file, null);
    const { legacyEncoding } = this.#request.language;
    const { text, assumedEncoding } = decodeText(this.#disk.read(file), legacyEncoding);
    const document = parseJsonFile({ text, assumedEncoding }, new Map<string, Json>());
    if (!(document.root instanceof Map)) throw new Refusal('It needs { } around its fields.');
    if (assumedEncoding) {
      const message = `It is not Unicode and was read as ${assumedEncoding}. If letters look wrong, save it as UTF-8 and import again.`;
      this.#problems.add('warning', { file }, message);
    }
    return new PackObject(document.root, file, document);
  }
}
