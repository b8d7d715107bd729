import { Refusal } from '../../../refusal.ts';
import { decodeText } from '../../../text/decode.ts';
import { findPath, type Disk } from '../../disk.ts';
import type { ImportProblem, Language } from '../../game.ts';

/** One import's view of the disk. Each file is read once, so its problems are told once. */
export class Reading {
  readonly problems: ImportProblem[] = [];
  readonly #texts = new Map<string, string | null>();
  readonly #disk: Disk;
  readonly #language: Language;

  constructor(disk: Disk, language: Language) {
    this.#disk = disk;
    this.#language = language;
  }

  error(file: string, message: string): void {
    this.problems.push({ severity: 'error', file, message });
  }

  warn(file: string, message: string): void {
    this.problems.push({ severity: 'warning', file, message });
  }

  hasRead(file: string): boolean {
    return this.#texts.has(file);
  }

  /** With `\n` for every line end. Null, with an error reported, if the file cannot be read. */
  text(file: string): string | null {
    if (!this.hasRead(file))
      this.#texts.set(
        file,
        this.#reported(file, () => this.#decode(file)),
      );
    return this.#texts.get(file) ?? null;
  }

  /** The file with this name in any letter case. */
  find(folder: string, name: string): string | null {
    const path = this.#reported(folder, () => findPath(this.#disk, folder, name));
    return path !== null && this.#disk.kindOf(path) === 'file' ? path : null;
  }

  filesIn(folder: string): string[] {
    return (this.#reported(folder, () => this.#disk.list(folder)) ?? [])
      .filter(({ kind }) => kind === 'file')
      .map(({ name }) => `${folder.replace(/\/$/, '')}/${name}`);
  }

  #decode(file: string): string {
    const bytes = this.#disk.read(file);
    const { text, assumedEncoding } = decodeText(bytes, this.#language.legacyEncoding);
    if (assumedEncoding !== null) {
      this.warn(
        file,
        `This file is not UTF-8, so it was read as ${assumedEncoding}. If letters look wrong, save it as UTF-8 and import it again.`,
      );
    }
    return text.replace(/\r\n?/g, '\n').normalize();
  }

  #reported<T>(path: string, access: () => T): T | null {
    try {
      return access();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.error(path, error.message);
      return null;
    }
  }
}
