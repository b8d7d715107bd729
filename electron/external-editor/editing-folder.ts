import { join } from 'node:path';
import { explain } from '../explain.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import type { Project } from '../project/project.ts';
import { bringBack, storeSavedFile } from './bring-back.ts';
import { openingOf, takeNumber, writeCopy } from './hand-out.ts';
import { originOf, readLedger, writeLedger, type Ledger } from './ledger.ts';
import { audioFilesIn, awaitsItsLength, versionOf } from './saved-files.ts';

/** Looking, unlike `fs.watch`, works on network drives and outlasts any way of saving. */
const LOOK_MS = 1000;
/** Looks for which a file that seems unfinished must lie still before it counts as final. */
const PATIENCE = 15;

export interface EditorNews {
  tone: 'done' | 'error';
  message: string;
}

/** A file that has changed, and may still be changing. */
interface Arrival {
  version: string;
  origin: string;
  stillFor: number;
}

/** The project's folder of copies for an audio editor. What is saved in it becomes a take. */
export class EditingFolder {
  readonly path: string;
  readonly #project: Project;
  readonly #onNews: () => void;
  readonly #arrivals = new Map<string, Arrival>();
  readonly #news: EditorNews[] = [];
  #lastTurn: Promise<unknown> = Promise.resolve();
  #lastFailure: string | null = null;
  #watching = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(project: Project, onNews: () => void) {
    this.path = join(project.folder, 'editing');
    this.#project = project;
    this.#onNews = onNews;
  }

  watch(): void {
    this.#watching = true;
    this.#timer = setTimeout(() => {
      void this.look().then(() => {
        if (this.#watching) this.watch();
      });
    }, LOOK_MS).unref();
  }

  /** Whatever is saved from now on waits for the project's next opening. */
  async close(): Promise<void> {
    this.#watching = false;
    clearTimeout(this.#timer);
    await this.#lastTurn;
  }

  /** Each item is given once. */
  collectNews(): EditorNews[] {
    return this.#news.splice(0);
  }

  /** Returns the path of the take's copy. */
  handOut(line: string, take: string): Promise<string> {
    return this.#inTurn(async () => {
      const ledger = await readLedger(this.path);
      // Files that are there already are no edits of this take.
      if (ledger.copies.length > 0) await this.#notice(ledger);
      else ledger.seen = Object.fromEntries(await audioFilesIn(this.path));
      const name = await writeCopy(this.#project, this.path, ledger, { line, take });
      const file = join(this.path, name);
      ledger.copies = [...ledger.copies.filter((copy) => copy.name !== name), { name, take }];
      ledger.seen[name] = (await versionOf(file)) ?? '';
      await writeLedger(this.path, ledger);
      return file;
    });
  }

  /** Brings back the files that have not changed since the look before. Never throws. */
  async look(): Promise<void> {
    try {
      await this.#inTurn(async () => {
        const ledger = await readLedger(this.path);
        if (ledger.copies.length === 0) return;
        await this.#notice(ledger);
        for (const [name, arrival] of this.#arrivals) {
          const looks = ++arrival.stillFor;
          // One that has failed for good is left until it is saved again, or the next opening.
          if (looks === 1 || looks > PATIENCE + 1) continue;
          if (!(await this.#receive(name, arrival))) continue;
          ledger.seen[name] = arrival.version;
          await writeLedger(this.path, ledger);
          this.#arrivals.delete(name);
        }
      });
      this.#lastFailure = null;
    } catch (error) {
      if (String(error) !== this.#lastFailure) this.#tell('error', explain(error));
      this.#lastFailure = String(error);
    }
  }

  async #notice(ledger: Ledger): Promise<void> {
    const files = await audioFilesIn(this.path);
    const before = new Map(this.#arrivals);
    this.#arrivals.clear();
    for (const [name, version] of files) {
      if (ledger.seen[name] === version) continue;
      const known = before.get(name);
      const origin = known?.origin ?? originOf(ledger, name);
      const stillFor = known?.version === version ? known.stillFor : 0;
      if (origin) this.#arrivals.set(name, { version, origin, stillFor });
    }
  }

  /** False if the file must be tried again. */
  async #receive(name: string, { version, origin, stillFor }: Arrival): Promise<boolean> {
    const project = this.#project;
    const file = join(this.path, name);
    try {
      if (stillFor <= PATIENCE && (await awaitsItsLength(file))) return false;
      const audio = await storeSavedFile(project.folder, file);
      if ((await versionOf(file)) !== version) return false;
      const take = await project.write((db) => bringBack(db, origin, audio, name));
      if (!take) return true;
      const words = openingOf(take.text);
      const line = `“${words}${words.length < take.text.length ? '…' : ''}”`;
      this.#tell(
        'done',
        `Your saved file is now Take ${takeNumber(project, take.line, take.id)} of ${line}.`,
      );
      return true;
    } catch (error) {
      // It may be half written, or locked by the editor.
      if (stillFor > PATIENCE) this.#tell('error', explain(fileRefusal(error, `read ${file}`)));
      return false;
    }
  }

  #tell(tone: EditorNews['tone'], message: string): void {
    this.#news.push({ tone, message });
    this.#onNews();
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.#lastTurn.then(work);
    this.#lastTurn = turn.catch(() => undefined);
    return turn;
  }
}
