import { baseName, parentOf } from '../../disk.ts';
import type { LogRequest } from '../../log.ts';
import { unlessRefused } from '../../unless-refused.ts';
import { iniValue } from '../install/memoria-ini.ts';
import { textIn } from '../mod-text.ts';
import { nameInDescription } from '../mod/mod-description.ts';
import { sameName } from '../variants/variant.ts';
import { SOUNDS } from '../mod/packaging.ts';

type Request = Pick<LogRequest, 'disk' | 'file' | 'details' | 'modFolder'>;

/** What lies beside the log. Nothing does when a tester has sent it from another machine. */
export class GameFolder {
  readonly #request: Request;
  readonly #folder: string;
  /** The folders in the game folder that hold this project's mod. */
  readonly #copies: string[];
  /** Null if the log does not say. */
  readonly #active: string[] | null;

  constructor(request: Request, active: string[] | null) {
    this.#request = request;
    this.#folder = parentOf(request.file);
    this.#active = active;
    this.#copies = request.disk
      .list(this.#folder)
      .filter(({ kind, name }) => kind === 'folder' && this.#isOurs(name))
      .map(({ name }) => name);
  }

  /** The name of the mod's folder if the game did not load it. */
  get inactiveMod(): string | null {
    const names = [...this.#copies, baseName(this.#request.modFolder)];
    return this.#active === null || names.some((name) => this.#isActive(name))
      ? null
      : (names[0] ?? null);
  }

  /** A key of `[VoiceActing]`: from the first active mod that sets it, or else the game's own. */
  setting(key: string): string | null {
    for (const mod of [...(this.#active ?? []), '.']) {
      const value = iniValue(this.#text(mod, 'Memoria.ini'), 'VoiceActing', key);
      if (value) return value;
    }
    return null;
  }

  whyAbsent(voiceFile: string): string {
    const { disk, modFolder } = this.#request;
    const has = (mod: string): boolean =>
      ['ogg', 'akb.bytes'].some(
        (type) => disk.kindOf(`${mod}/${SOUNDS}/${voiceFile}.${type}`) === 'file',
      );
    const holders = this.#copies.filter((name) => has(`${this.#folder}/${name}`));
    if (holders.some((name) => this.#isActive(name))) {
      return 'It is in the game folder now. Restart the game to hear it.';
    }
    if (holders[0] !== undefined) {
      return `It is in the mod “${holders[0]}”, which is not active. Tick the mod in the launcher.`;
    }
    return has(modFolder)
      ? `It was exported to ${modFolder}, but the game does not have that copy. Install the mod again.`
      : 'It is approved, but has not been exported to the game yet. Export the mod and install it.';
  }

  #isActive(name: string): boolean {
    return this.#active?.some((active) => sameName(active, name)) ?? true;
  }

  #isOurs(name: string): boolean {
    const { details, modFolder } = this.#request;
    const title = nameInDescription(this.#text(name, 'ModDescription.xml')) ?? '';
    return sameName(name, baseName(modFolder)) || sameName(title, details.name);
  }

  /** These files only sharpen a diagnosis, and a log may lie among folders that are not ours. */
  #text(mod: string, name: string): string {
    const folder = mod === '.' ? this.#folder : `${this.#folder}/${mod}`;
    return unlessRefused(() => textIn(this.#request.disk, folder, name)) ?? '';
  }
}
