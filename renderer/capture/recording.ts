import type { Capture } from '../../shared/audio/capture.ts';
import { call, PAGE_ID, request } from '../api/client.ts';
import { joined, type Chunk } from './chunks.ts';
import { MAX_CHUNKS_PER_REQUEST, SEND_EVERY_MS } from './pacing.ts';

const CHUNKS_WORTH_SENDING = 10;
const MAX_GAPS = 1000;

/**
 * One take on its way to the core. All its sound stays here too until the core has saved it, so
 * that it can be sent again or handed to the user.
 */
export class Recording {
  id = crypto.randomUUID();
  /** The folder of the project that it belongs to. */
  readonly project: string;
  readonly line: string;
  readonly chunks: Chunk[] = [];
  readonly capture: Capture = { startKey: null, stopKey: null, gaps: [] };
  readonly #sampleRate: number;
  readonly #channels: number;
  #frames = 0;
  #ended = false;
  #wake: (() => void) | undefined;

  constructor(project: string, line: string, { sampleRate, channels }: Chunk) {
    this.project = project;
    this.line = line;
    this.#sampleRate = sampleRate;
    this.#channels = channels;
  }

  get seconds(): number {
    return this.#frames / this.#sampleRate;
  }

  /** How far into the take a moment of `performance.now()` lies, even if its sound is still unread. */
  secondsAt(moment: number): number {
    const heardAt = this.chunks.at(-1)?.heardAt ?? moment;
    return Math.max(0, this.seconds + (moment - heardAt) / 1000);
  }

  add(chunk: Chunk): void {
    if (chunk.afterGap && this.capture.gaps.length < MAX_GAPS) this.capture.gaps.push(this.seconds);
    this.chunks.push(chunk);
    this.#frames += chunk.frames;
    // Paced by the sound itself, because browsers slow the timers of a tab that is out of sight.
    const step = (this.#sampleRate * SEND_EVERY_MS) / 1000;
    if (this.#frames % step < chunk.frames) this.#wake?.();
  }

  end(): void {
    this.#ended = true;
    this.#wake?.();
  }

  /** Sends sound as it comes, and resolves once it is a take. After a failure, call it again. */
  async send(): Promise<void> {
    const { id, line, capture } = this;
    const format = { sampleRate: this.#sampleRate, channels: this.#channels };
    await call('recordings.start', {
      id,
      line,
      ...format,
      startKey: capture.startKey,
      page: PAGE_ID,
    });
    let [sent, offset] = [0, 0];
    while (sent < this.chunks.length || !this.#ended) {
      const piece = this.chunks.slice(sent, sent + MAX_CHUNKS_PER_REQUEST);
      const body = joined(piece);
      await request(`recordings/${id}?offset=${offset}`, { method: 'PUT', body });
      sent += piece.length;
      offset += body.byteLength;
      // After a slow request, what has piled up goes at once.
      if (this.chunks.length - sent < CHUNKS_WORTH_SENDING) await this.#moreSound();
    }
    const { frames } = await call('recordings.finish', { id, capture });
    if (frames < this.#frames) {
      // Another window has kept the first part under this ID, and a take never changes.
      this.id = crypto.randomUUID();
      await this.send();
    }
  }

  async #moreSound(): Promise<void> {
    if (!this.#ended) await new Promise<void>((wake) => (this.#wake = wake));
  }
}
