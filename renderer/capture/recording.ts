import { encodeWav } from '../../shared/audio/wav.ts';
import { toMono } from '../../shared/audio/mono.ts';
import { call, PAGE_ID, request } from '../api/client.ts';
import type { Chunk } from './chunks.ts';

/** How often sound goes to the core. A crash can lose about this much. */
const SEND_EVERY_MS = 100;
/** A backlog is sent in pieces of about ten seconds. */
const MAX_CHUNKS_PER_REQUEST = 1000;

function joined(chunks: Chunk[]): Float32Array<ArrayBuffer> {
  const samples = new Float32Array(chunks.reduce((sum, chunk) => sum + chunk.samples.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    samples.set(chunk.samples, offset);
    offset += chunk.samples.length;
  }
  return samples;
}

/**
 * One take on its way to the core. All its sound stays here too until the core has saved it, so
 * that it can be sent again or handed to the user.
 */
export class Recording {
  readonly id = crypto.randomUUID();
  readonly line: string;
  readonly chunks: Chunk[] = [];
  readonly #sampleRate: number;
  readonly #channels: number;
  #frames = 0;
  #ended = false;
  #wake: (() => void) | undefined;

  constructor(line: string, { sampleRate, channels }: Chunk) {
    this.line = line;
    this.#sampleRate = sampleRate;
    this.#channels = channels;
  }

  get seconds(): number {
    return this.#frames / this.#sampleRate;
  }

  add(chunk: Chunk): void {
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
    const { id, line } = this;
    const format = { sampleRate: this.#sampleRate, channels: this.#channels };
    await call('recordings.start', { id, line, ...format, page: PAGE_ID });
    let [sent, offset] = [0, 0];
    while (sent < this.chunks.length || !this.#ended) {
      const piece = this.chunks.slice(sent, sent + MAX_CHUNKS_PER_REQUEST);
      const body = joined(piece);
      await request(`recordings/${id}?offset=${offset}`, { method: 'PUT', body });
      sent += piece.length;
      offset += body.byteLength;
      await this.#moreSound();
    }
    await call('recordings.finish', { id });
  }

  toWav(): Blob {
    const all = joined(this.chunks);
    const channels = Array.from({ length: this.#channels }, (_, channel) =>
      all.filter((_, index) => index % this.#channels === channel),
    );
    const pcm = { sampleRate: this.#sampleRate, samples: toMono(channels, this.#sampleRate) };
    return new Blob([encodeWav(pcm)], { type: 'audio/wav' });
  }

  async #moreSound(): Promise<void> {
    if (!this.#ended) await new Promise<void>((wake) => (this.#wake = wake));
  }
}
