import { Refusal } from '../../../refusal.ts';
import { decodeText, encodingWarning, isBinary } from '../../../text/decode.ts';
import { ROW_END } from '../../../text/rows.ts';
import { allowance, checkLimit } from '../../allowance.ts';
import { baseName, childOf, findPath, type Disk, type DiskEntry } from '../../disk.ts';
import type { ImportProblem, ImportQuestion, Language, ScriptRequest } from '../../game.ts';
import { readText } from '../../text-file.ts';
import { unlessRefused } from '../../unless-refused.ts';
import { limits } from '../limits.ts';
import type { Message } from './text-block.ts';

const STRETCH = 2 ** 16;

/** A stretch at a time, since replacing and normalising each take several times a text's size. */
function plain(text: string): string {
  const stretches: string[] = [];
  for (let start = 0; start < text.length;) {
    // It ends with a row, so that no line end and no accent is cut in two.
    const rest = text.slice(start + STRETCH, start + 2 * STRETCH).indexOf('\n');
    const end = start + STRETCH + (rest < 0 ? STRETCH : rest + 1);
    stretches.push(text.slice(start, end).split(ROW_END).join('\n').normalize());
    start = end;
  }
  return stretches.join('');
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
  readonly #messages = allowance(limits.lines, 'messages in one import');
  readonly #characters = allowance(limits.characters, 'characters in one import');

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
  text(file: string, megabytes: number = limits.fileMegabytes): string | null {
    if (!this.hasRead(file)) {
      this.#texts.set(
        file,
        this.#reported(file, () => this.#decode(file, megabytes)),
      );
    }
    return this.#texts.get(file) ?? null;
  }

  /** Its first megabyte, read silently: for a file that may have nothing to do with the script. */
  peek(file: string): string | null {
    const head = unlessRefused(() => this.disk.read(file).subarray(0, 2 ** 20));
    return head && plain(decodeText(head, this.language.legacyEncoding).text);
  }

  /** Every format makes its messages here, so that the limits hold for them all. */
  message(file: string, source: string, text = source): Message {
    const length = Math.max(source.length, text.length);
    checkLimit(file, length, limits.messageLength, 'characters in one message');
    this.#messages(file, 1);
    this.#characters(file, length);
    return { source, text };
  }

  /** What has this name in any letter case. */
  find(folder: string, name: string, kind: DiskEntry['kind'] = 'file'): string | null {
    const path = this.#reported(folder, () => findPath(this.disk, folder, name));
    return path !== null && this.disk.kindOf(path) === kind ? path : null;
  }

  entriesIn(folder: string, kind: DiskEntry['kind']): string[] {
    return (this.#reported(folder, () => this.disk.list(folder)) ?? [])
      .filter((entry) => entry.kind === kind)
      .map(({ name }) => childOf(folder, name));
  }

  #decode(file: string, megabytes: number): string {
    const { legacyEncoding } = this.language;
    const { text, assumedEncoding } = readText(this.disk, file, megabytes, legacyEncoding);
    if (isBinary(text)) throw new Refusal('This is not a text file. Export or download it again.');
    if (assumedEncoding !== null) this.warn(file, encodingWarning(assumedEncoding));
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
