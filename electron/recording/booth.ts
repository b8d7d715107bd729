import { EventEmitter } from 'node:events';
import type { RecordingStart, UnfinishedRecording } from '../../shared/api/takes.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import type { Project } from '../project/project.ts';
import { readingOf } from '../takes/insert-take.ts';
import { hasTake } from '../takes/list-takes.ts';
import { saveTape, type Ending } from './save-tape.ts';
import { listTapes, removeTape, startTape, writeToTape, type TapeLabel } from './tape.ts';

/** Receives recordings from pages, and knows which of them are still running. */
export class Booth extends EventEmitter<{ busy: [boolean]; abandoned: [] }> {
  /** The page of each running recording. */
  readonly #running = new Map<string, string>();
  readonly #saving = new Map<string, Promise<number>>();
  /** A page's last request can arrive after the news that it has gone. */
  readonly #gonePages = new Set<string>();

  get isRecording(): boolean {
    return this.#running.size > 0;
  }

  async start(project: Project, request: RecordingStart, actor: string): Promise<void> {
    const { id, line, page, ...format } = request;
    const label = (): TapeLabel => ({ ...readingOf(project.db, line, actor), ...format });
    this.hold(id, page);
    await this.orAbandon(project, id, () => startTape(project.folder, id, label));
  }

  /** Counts a recording as running until it is released, a step of it fails or its page goes. */
  hold(id: string, page: string): void {
    if (this.#gonePages.has(page)) return;
    this.#running.set(id, page);
    this.emit('busy', true);
  }

  isRunning(id: string): boolean {
    return this.#running.has(id);
  }

  append(project: Project, id: string, offset: number, bytes: Uint8Array): Promise<void> {
    return this.orAbandon(project, id, () => writeToTape(project.folder, id, offset, bytes));
  }

  /** Also rescues an unfinished recording. One that is not wanted still goes to the bin. */
  async finish(project: Project, id: string, options: Ending): Promise<{ frames: number }> {
    const saving = this.#saving.get(id) ?? saveTape(project, id, options);
    this.#saving.set(id, saving);
    const ended = saving.finally(() => this.#saving.delete(id));
    const frames = await this.orAbandon(project, id, () => ended);
    this.release(id);
    return { frames };
  }

  /** Call when a page connects, or connects again. */
  pageHere(page: string): void {
    this.#gonePages.delete(page);
  }

  /** Call when a page closes or crashes. */
  pageGone(page: string): void {
    this.#gonePages.add(page);
    for (const [id, owner] of this.#running) {
      if (owner !== page) continue;
      this.release(id);
      this.emit('abandoned');
    }
  }

  /** Recordings that a crash, a closed window or a full disk kept from becoming takes. */
  async unfinished(project: Project): Promise<UnfinishedRecording[]> {
    const found: UnfinishedRecording[] = [];
    // One that stops while the tapes are read may have grown since its own was measured.
    const wasRunning = new Set(this.#running.keys());
    for (const { id, line, text, frames, sampleRate } of await listTapes(project.folder)) {
      if (wasRunning.has(id) || this.#running.has(id)) continue;
      if (frames > 0 && !hasTake(project.db, id)) {
        found.push({ id, line, text, duration: frames / sampleRate });
      } else {
        await removeTape(project.folder, id).catch(() => undefined);
      }
    }
    return found;
  }

  /** After a failure, whatever reached the disk counts as unfinished. */
  async orAbandon<Result>(
    project: Project,
    id: string,
    step: () => Result | Promise<Result>,
  ): Promise<Result> {
    try {
      return await step();
    } catch (error) {
      this.release(id);
      this.emit('abandoned');
      throw fileRefusal(error, `record into ${project.folder}`);
    }
  }

  release(id: string): void {
    if (this.#running.delete(id)) this.emit('busy', this.isRecording);
  }
}
