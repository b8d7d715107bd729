import { EventEmitter } from 'node:events';
import { resolve } from 'node:path';
import type { StudioEvent } from '../../shared/api/events.ts';
import { isPackName } from '../../shared/api/packs.ts';
import { Refusal } from '../../shared/refusal.ts';
import type { Change } from '../../shared/script/decision.ts';
import { decide } from '../decisions/decide.ts';
import type { Host } from '../host.ts';
import { Jobs } from '../jobs/jobs.ts';
import { authorIn, copyOf } from '../project/copy.ts';
import type { Db } from '../project/database.ts';
import { detailsOf } from '../project/details.ts';
import type { Project } from '../project/project.ts';
import { Booth } from '../recording/booth.ts';
import type { Settings } from '../settings/settings.ts';
import { openSession, type Session } from './open-session.ts';

/** One running studio: the open project, its jobs and recordings, and the pages that watch. */
export class Studio {
  readonly host: Host;
  readonly settings: Settings;
  readonly jobs = new Jobs();
  readonly booth = new Booth();
  readonly #events = new EventEmitter<{ event: [StudioEvent] }>().setMaxListeners(0);
  #session: Session | null = null;
  #offeredPack: string | null = null;

  constructor(host: Host, settings: Settings) {
    this.host = host;
    this.settings = settings;
    this.jobs.on('update', (job) => this.emit({ type: 'job', job }));
    this.booth.on('busy', (busy) => host.keepAwake?.(busy));
    this.booth.on('abandoned', () => this.emit({ type: 'changed' }));
  }

  get isRecording(): boolean {
    return this.booth.isRecording;
  }

  get sessionIfOpen(): Session | null {
    return this.#session;
  }

  get projectIfOpen(): Project | null {
    return this.#session?.project ?? null;
  }

  get project(): Project {
    return this.#openSession.project;
  }

  get editingFolder(): Session['editingFolder'] {
    return this.#openSession.editingFolder;
  }

  get #openSession(): Session {
    if (!this.#session) throw new Refusal('No project is open. Open one from the start screen.');
    return this.#session;
  }

  get author(): string {
    const { name } = this.settings.preferences;
    return this.#session ? authorIn(this.project.db, name) : name;
  }

  emit(event: StudioEvent): void {
    this.#events.emit('event', event);
  }

  /** Returns the function that stops listening. */
  listen(listener: (event: StudioEvent) => void): () => void {
    this.#events.on('event', listener);
    return () => this.#events.off('event', listener);
  }

  /** Records the changes as this person's decisions, and returns those that undo them. */
  decide(changes: (db: Db) => Change[]): Promise<Change[]> {
    return this.project.write((db) => decide(db, this.author, changes(db)));
  }

  /** A pack that the system has asked Cuebooth to open, until a page has taken it up. */
  get offeredPack(): string | null {
    return this.#offeredPack;
  }

  offerPack(file: string | null): void {
    this.#offeredPack = file;
    this.emit({ type: 'changed' });
  }

  /** If the new project cannot be opened, the old one stays open. A pack is offered to the page. */
  async openProject(path: string): Promise<void> {
    this.#refuseWhileRecording();
    if (isPackName(path)) {
      this.offerPack(path);
      return;
    }
    if (resolve(path) === this.projectIfOpen?.folder) return;
    await this.#switchTo(openSession(path, () => this.emit({ type: 'changed' })));
    this.remember();
  }

  async closeProject(): Promise<void> {
    this.#refuseWhileRecording();
    await this.#switchTo(null);
  }

  /** Notes the open project in the recent list. */
  remember(extra: { modFolder?: string } = {}): void {
    const { project } = this;
    const { folder, game } = project;
    this.settings.remember({
      folder,
      name: [detailsOf(project).name, copyOf(project.db).actor].filter(Boolean).join(' – '),
      game: game.id,
      ...extra,
    });
    this.emit({ type: 'changed' });
  }

  /** A recording that is still running stays on disk, and is offered at the next start. */
  shutDown(): Promise<void> {
    return this.#switchTo(null);
  }

  #refuseWhileRecording(): void {
    if (this.isRecording) throw new Refusal('A take is being recorded. Stop it first.');
  }

  async #switchTo(session: Session | null): Promise<void> {
    await this.jobs.stopAll();
    const previous = this.#session;
    this.#session = session;
    await previous?.close();
    this.emit({ type: 'changed' });
  }
}
