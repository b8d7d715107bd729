import { Refusal } from '../../../refusal.ts';
import type { LeftOut } from '../../install.ts';
import type { PackPlace } from '../content-packs/content-pack.ts';
import { Budget } from '../content-packs/limits.ts';
import { PackFiles } from '../content-packs/pack-files.ts';
import { Problems } from '../content-packs/problems.ts';
import { isSilence } from './silence.ts';

const IN_THE_PACK = /^\s*\{\{\s*AbsoluteFilePath\s*:([^{}]*)\}\}\s*$/i;
const ELSEWHERE =
  'Not a file of this pack: only paths that AbsoluteFilePath gives inside its folder are followed.';
const ABSENT = 'The pack names it, but does not have it.';

/** Finds the files that a pack's readings name. */
export class PackSounds {
  /** Those that are named and cannot be had. */
  readonly lost: LeftOut[] = [];
  readonly silent = new Set<string>();
  readonly #request: PackPlace;
  readonly #files: PackFiles;
  readonly #known = new Map<string, string | null>([['', null]]);

  constructor(request: PackPlace) {
    this.#request = request;
    this.#files = new PackFiles(request, new Problems(request.folder), new Budget());
  }

  /** Null if there is nothing to hear. */
  fileOf(sound: string): string | null {
    if (!this.#known.has(sound)) this.#known.set(sound, this.#find(sound));
    return this.#known.get(sound) ?? null;
  }

  #find(sound: string): string | null {
    const { disk, folder } = this.#request;
    const relative = IN_THE_PACK.exec(sound)?.[1]?.trim();
    const lose = (reason: string): null => {
      this.lost.push({ file: `${folder}/${relative ?? sound}`, reason });
      return null;
    };
    if (relative === undefined) return lose(ELSEWHERE);
    let file: string | null = null;
    try {
      file = this.#files.find(relative);
      if (file === null) return lose(ABSENT);
      if (!isSilence(disk.read(file))) return file;
      this.silent.add(file);
      return null;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // A file that cannot be read is reported when it is added.
      return file ?? lose(ELSEWHERE);
    }
  }
}
