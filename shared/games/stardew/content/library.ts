import type { Layer } from '../address.ts';
import type { ContentPack, Version } from '../content-packs/content-pack.ts';
import { foldAsset, nameAsset, partsOfKey, type FolderKind } from './asset.ts';
import type { Shelf } from './shelf.ts';
import type { StringTable } from './string-table.ts';

/** One text that an entry can have, and who wrote it. */
export interface Wording extends Pick<Version, 'name' | 'hint'> {
  text: string;
  file: string;
  /** The UniqueID of its pack, or null for the game's own. */
  pack: string | null;
  layer?: Layer;
}

/** Ranks below this are for the game's own variants, and a pack has this many of its own. */
const RANKS_PER_PACK = 10_000;

/** Whether the game never shows what the entry held before this version. */
export function replacesEarlier({ name, when, decidable, file }: Version): boolean {
  return file !== null && (name === null || (decidable && Object.keys(when).length === 0));
}

/** Everything that a script can refer to: the game's assets with the packs laid over them. */
export class Library {
  readonly #shelf: Shelf;
  /** By folded asset name and key. */
  readonly #patched = new Map<string, { path: string; entries: Map<string, Wording[]> }>();
  readonly #tables = new Map<string, StringTable>();

  constructor(shelf: Shelf) {
    this.#shelf = shelf;
  }

  addPack({ id, assets }: ContentPack, position: number): void {
    for (const [asset, written] of assets) {
      const patched = this.#patched.get(foldAsset(asset)) ?? {
        path: asset,
        entries: new Map<string, Wording[]>(),
      };
      for (const [key, versions] of written) {
        let wordings = this.wordings(asset, key);
        for (const [at, version] of versions.entries()) {
          const { text, file, name, hint, when, decidable } = version;
          if (file === null) continue;
          wordings = replacesEarlier(version)
            ? []
            : wordings.filter((other) => other.name !== name);
          const layer = { rank: (position + 1) * RANKS_PER_PACK + at, when, decidable };
          if (text !== null) wordings.push({ text, file, name, hint, pack: id, layer });
        }
        patched.entries.set(key, wordings);
      }
      this.#patched.set(foldAsset(asset), patched);
      this.#tables.delete(foldAsset(asset));
    }
  }

  /** Every text that an entry can have. A later one wins wherever its conditions hold. */
  wordings(asset: string, key: string): Wording[] {
    const patched = this.#patched.get(foldAsset(asset))?.entries.get(key);
    if (patched) return patched;
    const own = this.#shelf.get(asset);
    const text = own?.table.get(key);
    return own && text !== undefined
      ? [{ text, file: own.file, pack: null, name: null, hint: null }]
      : [];
  }

  /** Each entry with its lowest text. By asset name, in any letter case and with either slash. */
  table(asset: string): StringTable | null {
    const name = foldAsset(asset);
    const own = this.#shelf.get(asset)?.table ?? null;
    const patched = this.#patched.get(name);
    if (!patched) return own;
    const known = this.#tables.get(name);
    if (known) return known;
    const table = new Map(own);
    for (const [key, [first]] of patched.entries) {
      if (first) table.set(key, first.text);
      else table.delete(key);
    }
    this.#tables.set(name, table);
    return table;
  }

  /** By translation key, such as `Strings\Events:Wedding`. */
  text(key: string): string | null {
    const parts = partsOfKey(key);
    if (!parts) return null;
    const [asset, entry] = parts;
    return this.table(asset)?.get(`${entry}.desktop`) ?? this.table(asset)?.get(entry) ?? null;
  }

  /** False where only the English file is at hand, though the game has a translation. */
  isTranslated(asset: string): boolean {
    return this.#shelf.get(asset)?.translated ?? true;
  }

  namesOf(kind: FolderKind): string[] {
    const added = [...this.#patched.values()]
      .map(({ path }) => nameAsset(path))
      .filter((asset) => asset.kind === kind);
    const names = [...added.map(({ name }) => name), ...this.#shelf.namesOf(kind)];
    return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];
  }
}
