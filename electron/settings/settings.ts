import { copyFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import {
  DEFAULT_PREFERENCES,
  preferences,
  recentProject,
  type Preferences,
  type RecentProject,
} from '../../shared/api/studio.ts';
import { decodeText } from '../../shared/text/decode.ts';
import { codeOf, fileRefusal } from '../files/file-refusal.ts';

const MAX_RECENT = 12;

function settingsFolder(): string {
  const { CUEBOOTH_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (CUEBOOTH_HOME) return CUEBOOTH_HOME;
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'Cuebooth');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Cuebooth');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'cuebooth');
}

/**
 * One person's settings on one machine. The file is read at each use, so two studios do not undo
 * each other's changes, and keys written by a newer Cuebooth are kept.
 */
export class Settings {
  readonly folder: string;
  readonly #file: string;

  constructor(folder = settingsFolder()) {
    this.folder = folder;
    this.#file = join(folder, 'settings.json');
  }

  get preferences(): Preferences {
    const stored = this.#read() ?? {};
    const valid = Object.entries(preferences.shape).flatMap(([key, schema]) => {
      const { success, data } = schema.safeParse(stored[key]);
      return success ? [[key, data] as const] : [];
    });
    return { ...DEFAULT_PREFERENCES, ...Object.fromEntries(valid) };
  }

  get recent(): RecentProject[] {
    return z.array(recentProject).catch([]).parse(this.#read()?.recent);
  }

  update(changes: Partial<Preferences> | { recent: RecentProject[] }): void {
    try {
      mkdirSync(this.folder, { recursive: true });
      const stored = this.#read();
      if (!stored) copyFileSync(this.#file, `${this.#file}.damaged`);
      const draft = `${this.#file}.${process.pid}.tmp`;
      writeFileSync(draft, JSON.stringify({ ...stored, ...changes }, null, 2), { flush: true });
      renameSync(draft, this.#file);
    } catch (error) {
      throw fileRefusal(error, `save ${this.#file}`);
    }
  }

  /** Puts a project at the top of the recent list. */
  remember(project: RecentProject): void {
    const before = this.recent.find(({ folder }) => folder === project.folder);
    const others = this.recent.filter(({ folder }) => folder !== project.folder);
    try {
      this.update({ recent: [{ ...before, ...project }, ...others].slice(0, MAX_RECENT) });
    } catch {
      // The list is a convenience: failing to save it must not keep a project from opening.
    }
  }

  /** Null if the file is there but cannot be understood. */
  #read(): Record<string, unknown> | null {
    try {
      const { text } = decodeText(readFileSync(this.#file), 'windows-1252');
      return z.record(z.string(), z.unknown()).parse(JSON.parse(text));
    } catch (error) {
      return codeOf(error) === 'ENOENT' ? {} : null;
    }
  }
}
