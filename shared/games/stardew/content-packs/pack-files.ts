import { Refusal } from '../../../refusal.ts';
import { encodingWarning } from '../../../text/decode.ts';
import { findPath, staysInside, type Disk, type DiskEntry } from '../../disk.ts';
import { remembered } from '../../remembered.ts';
import { parseJsonFile, readJsonText, type Json } from '../content/lenient-json.ts';
import { readXnb } from '../content/xnb.ts';
import type { PackPlace } from './content-pack.ts';
import { Overrun, type Budget } from './limits.ts';
import { PackObject } from './pack-object.ts';
import { quoted, type Problems } from './problems.ts';

/** The only way to a pack's files. Paths are relative to its folder, in any letter case. */
export class PackFiles {
  readonly #request: PackPlace;
  readonly #problems: Problems;
  readonly #budget: Budget;
  readonly #disk: Disk;

  constructor(request: PackPlace, problems: Problems, budget: Budget) {
    const { disk } = request;
    this.#request = request;
    this.#problems = problems;
    this.#budget = budget;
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

  readonly #open = remembered((file: string) =>
    this.#problems.attempt({ file }, 'file', () => this.#parse(file)),
  );

  readonly #peek = remembered((relative: string) => {
    try {
      const file = this.find(relative);
      return file === null ? null : this.#parse(file);
    } catch (error) {
      if (error instanceof Refusal && !(error instanceof Overrun)) return null;
      throw error;
    }
  });

  #parse(file: string): PackObject {
    if (/\.xnb$/i.test(file)) {
      const table = readXnb(this.#disk.read(file));
      this.#budget.spend('values', table.size);
      return new PackObject(table, file, null);
    }
    const { text, assumedEncoding } = readJsonText(this.#disk, file, this.#request.language);
    this.#budget.spend('fileCharacters', text.length);
    const document = parseJsonFile({ text, assumedEncoding }, new Map<string, Json>());
    this.#budget.spend('values', document.size);
    if (!(document.root instanceof Map)) throw new Refusal('It needs { } around its fields.');
    if (assumedEncoding) this.#problems.add('warning', { file }, encodingWarning(assumedEncoding));
    return new PackObject(document.root, file, document);
  }
}
