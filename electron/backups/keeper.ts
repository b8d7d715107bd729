import { messageOf } from '../../shared/refusal.ts';
import { scriptStamp } from '../decisions/stamp.ts';
import { inWorker } from '../jobs/in-worker.ts';
import { DamagedDatabase } from '../project/database.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { backUp, listBackups } from './backups.ts';

const BACK_UP_EVERY_MS = 15 * 60_000;
/** The journal holds takes and decisions, but only a backup holds the script. */
const AFTER_NEW_SCRIPT_MS = 30_000;
const LOOK_EVERY_MS = 1000;

/** @workerTask */
export async function backUpTask(folder: string): Promise<{ damaged: boolean }> {
  try {
    await withProject(folder, ({ db }) => backUp(db, folder));
    return { damaged: false };
  } catch (error) {
    if (error instanceof DamagedDatabase) return { damaged: true };
    throw error;
  }
}

/** Looks after the project that a studio has open: backs it up, and notices others' changes. */
export class Keeper {
  /** Why the last backup failed. */
  trouble: { damaged: boolean; message: string } | null = null;
  readonly #project: Project;
  readonly #onChange: () => void;
  readonly #timer: NodeJS.Timeout;
  #dataVersion: unknown;
  #changed = true;
  #lastBackup: number;
  /** The stamp of the script in the last backup, or a later time. */
  #scriptKept: number;
  #running: Promise<void> = Promise.resolve();

  constructor(project: Project, onChange: () => void) {
    this.#project = project;
    this.#onChange = onChange;
    this.#lastBackup = Math.min(Date.now(), listBackups(project.folder)[0]?.made.getTime() ?? 0);
    this.#scriptKept = this.#lastBackup;
    this.#dataVersion = project.db.pragma('data_version', { simple: true });
    project.on('changed', () => (this.#changed = true));
    this.#timer = setInterval(() => this.#look(), LOOK_EVERY_MS).unref();
  }

  async stop(): Promise<void> {
    clearInterval(this.#timer);
    await this.#running;
  }

  #look(): void {
    let script = 0;
    try {
      script = scriptStamp(this.#project.db);
      // It changes when another connection commits, such as the command line's.
      const version = this.#project.db.pragma('data_version', { simple: true });
      if (version !== this.#dataVersion) this.#project.emit('changed');
      this.#dataVersion = version;
    } catch {
      // The next call that needs the database says what is wrong with it.
    }
    const wait = script > this.#scriptKept ? AFTER_NEW_SCRIPT_MS : BACK_UP_EVERY_MS;
    if (!this.#changed || Date.now() < this.#lastBackup + wait) return;
    this.#changed = false;
    this.#lastBackup = Date.now();
    this.#scriptKept = script;
    this.#running = this.#backUp();
  }

  async #backUp(): Promise<void> {
    const before = this.trouble;
    try {
      const { damaged } = await inWorker(import.meta.url, backUpTask, this.#project.folder);
      this.trouble = damaged ? { damaged, message: "The project's database is damaged." } : null;
    } catch (error) {
      this.trouble = { damaged: false, message: messageOf(error) };
    }
    if (before ?? this.trouble) this.#onChange();
  }
}
