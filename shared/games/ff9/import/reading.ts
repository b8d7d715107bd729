import { Refusal } from '../../../refusal.ts';
import { decodeText, isBinary } from '../../../text/decode.ts';
import { baseName, findPath, type Disk, type DiskEntry } from '../../disk.ts';
import type { ImportProblem, ImportQuestion, Language, ScriptRequest } from '../../game.ts';

function plain(text: string): string {
  return text.replace(/\r\n?/g, '\n').normalize();
}

/** One import's view of the disk. Each file is read once, so its problems are told once. */
export class Reading {
  readonly problems: ImportProblem[] = [];
  readonly questions: ImportQuestion[] = [];
  /** The codes of the languages whose text was passed over. */
  readonly otherLanguages = new Set<string>();
  readonly disk: Disk;
  readonly language: Language;
  readonly #answers: ReadonlyMap<string, string>;
  readonly #questionIds = new Set<string>();
  readonly #texts = new Map<string, string | null>();

  constructor({ disk, language, answers = {} }: ScriptRequest) {
    this.disk = disk;
    this.language = language;
    this.#answers = new Map(Object.entries(answers));
  }

  /** The value that the user chose. Null, with the question noted, until they choose one. */
  ask(topic: string, question: Omit<ImportQuestion, 'id'>): string | null {
    const name = baseName(question.file).replace(/\.\w+$/, '');
    const stem = [topic, ...(name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [])].join('-');
    let id = stem;
    for (let copy = 2; this.#questionIds.has(id); copy++) id = `${stem}.${copy}`;
    this.#questionIds.add(id);
    const chosen = question.choices.find(({ value }) => value === this.#answers.get(id));
    if (!chosen) this.questions.push({ id, ...question });
    return chosen?.value ?? null;
  }

  error(file: string, message: string): void {
    this.problems.push({ severity: 'error', file, message });
  }

  warn(file: string, message: string): void {
    this.problems.push({ severity: 'warning', file, message });
  }

  hasError(file: string): boolean {
    return this.problems.some((problem) => problem.severity === 'error' && problem.file === file);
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

  /** As `text`, but silently: for a file that may have nothing to do with the script. */
  peek(file: string): string | null {
    try {
      return plain(decodeText(this.disk.read(file), this.language.legacyEncoding).text);
    } catch (error) {
      if (error instanceof Refusal) return null;
      throw error;
    }
  }

  /** What has this name in any letter case. */
  find(folder: string, name: string, kind: DiskEntry['kind'] = 'file'): string | null {
    const path = this.#reported(folder, () => findPath(this.disk, folder, name));
    return path !== null && this.disk.kindOf(path) === kind ? path : null;
  }

  entriesIn(folder: string, kind: DiskEntry['kind']): string[] {
    return (this.#reported(folder, () => this.disk.list(folder)) ?? [])
      .filter((entry) => entry.kind === kind)
      .map(({ name }) => `${folder.replace(/\/$/, '')}/${name}`);
  }

  #decode(file: string): string {
    const bytes = this.disk.read(file);
    const { text, assumedEncoding } = decodeText(bytes, this.language.legacyEncoding);
    if (isBinary(text)) throw new Refusal('This is not a text file. Export or download it again.');
    if (assumedEncoding !== null) {
      this.warn(
        file,
        `This file is not UTF-8, so it was read as ${assumedEncoding}. If letters look wrong, save it as UTF-8 and import it again.`,
      );
    }
    return plain(text);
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
