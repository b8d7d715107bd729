import { EventEmitter } from 'node:events';
import type { RecordingStart, UnfinishedRecording } from '../../shared/api/takes.ts';
import { Refusal } from '../../shared/refusal.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import type { Project } from '../project/project.ts';
import { readingOf } from '../takes/insert-take.ts';
import { hasTake } from '../takes/list-takes.ts';
import { saveTape } from './save-tape.ts';
import { listTapes, removeTape, startTape, writeToTape } from './tape.ts';

/** Receives recordings from pages, and knows which of them are still running. */
export class Booth extends EventEmitter<{ busy: [boolean]; abandoned: [] }> {
  /** The page of each running recording. */
  readonly #running = new Map<string, string>();

  get isRecording(): boolean {
    return this.#running.size > 0;
  }

  async start(project: Project, request: RecordingStart, actor: string): Promise<void> {
    const { id, line, sampleRate, channels, page } = request;
    const label = { ...readingOf(project.db, line, actor), sampleRate, channels };
    this.#running.set(id, page);
    this.emit('busy', true);
    try {
      await startTape(project.folder, id, label);
    } catch (error) {
      this.#release(id);
      throw fileRefusal(error, `record into ${project.folder}`);
    }
  }

  async append(project: Project, id: string, offset: number, bytes: Uint8Array): Promise<void> {
    const written = await writeToTape(project.folder, id, offset, bytes).catch((error: unknown) => {
      throw fileRefusal(error, `record into ${project.folder}`);
    });
    if (!written) throw new Refusal('Part of the recording did not arrive. Record the line again.');
  }

  /** Also rescues an unfinished recording. One that is not wanted still goes to the bin. */
  async finish(project: Project, id: string, options: { binned: boolean }): Promise<void> {
    try {
      await saveTape(project, id, options);
    } catch (error) {
      this.#release(id);
      this.emit('abandoned');
      throw fileRefusal(error, `save the take in ${project.folder}`);
    }
    this.#release(id);
  }

  /** Call when a page closes or crashes. */
  pageGone(page: string): void {
    for (const [id, owner] of this.#running) {
      if (owner !== page) continue;
      this.#release(id);
      this.emit('abandoned');
    }
  }

  /** Recordings that a crash, a closed window or a full disk kept from becoming takes. */
  async unfinished(project: Project): Promise<UnfinishedRecording[]> {
    const found: UnfinishedRecording[] = [];
    for (const { id, line, text, frames, sampleRate } of await listTapes(project.folder)) {
      if (this.#running.has(id)) continue;
      if (hasTake(project.db, id)) await removeTape(project.folder, id);
      else if (frames > 0) found.push({ id, line, text, duration: frames / sampleRate });
    }
    return found;
  }

  #release(id: string): void {
    if (this.#running.delete(id)) this.emit('busy', this.isRecording);
  }
}
