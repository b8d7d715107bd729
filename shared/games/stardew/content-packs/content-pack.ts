import type { Disk } from '../../disk.ts';
import type { ImportProblem, Language } from '../../game.ts';

/** Content Patcher conditions, all of which must hold: `{ 'Hearts:Pip': '8, 9, 10' }`. */
export type Conditions = Record<string, string>;

/** One text that an entry can have. */
export interface Version {
  /** Null where a patch deletes the entry. A token with no value at import stays as `{{Name}}`. */
  text: string | null;
  /** Only conditions that another pack can repeat: none names this pack's own tokens. */
  when: Conditions;
  /** False if it also depends on something that another pack cannot see, such as `Random`. */
  decidable: boolean;
  /** Short, stable and safe in a line's ID. Null for the text that holds when no other does. */
  name: string | null;
  /** Its conditions in plain words, for the actor. */
  hint: string | null;
  /** Where it was written. Null for the base game's own text. */
  file: string | null;
}

export interface ContentPack {
  id: string;
  name: string;
  /**
   * By asset name with `/`, then by key: only the entries that the pack writes. A later version
   * wins over an earlier one whenever both hold.
   */
  assets: Map<string, Map<string, Version[]>>;
  problems: ImportProblem[];
}

export interface PackPlace {
  disk: Disk;
  /** Holds `manifest.json` and `content.json`. Nothing outside it is read. */
  folder: string;
  language: Language;
}

export interface ContentPackRequest extends PackPlace {
  /** An asset before this pack, by name in any letter case. Null if it is not at hand. */
  base(asset: string): ReadonlyMap<string, string> | null;
}
