import { create } from 'zustand';
import { MOST_HOURS, type Prompt } from '../../shared/api/split-session.ts';
import { messageOf, Refusal } from '../../shared/refusal.ts';
import { call, PAGE_ID, request } from '../api/client.ts';
import { joined, type Chunk } from './chunks.ts';
import { microphone } from './microphone.ts';
import { MAX_CHUNKS_PER_REQUEST, SEND_EVERY_MS, TAIL_SECONDS } from './pacing.ts';

/** A recording of hours. Unlike a take, its sound leaves the page as soon as the core has it. */
export class HandsFreeSession {
  readonly id = crypto.randomUUID();
  readonly speaker: string | null;
  readonly prompts: Prompt[];
  seconds = 0;
  /** The seconds at which sound was lost. */
  readonly gaps: number[] = [];
  readonly #unsent: Chunk[] = [];
  #endAt = MOST_HOURS * 3600 - 1;
  #stopping = false;
  #ended = false;
  #wake: (() => void) | undefined;

  constructor(speaker: string | null, prompts: Prompt[]) {
    this.speaker = speaker;
    this.prompts = prompts;
  }

  stop(): void {
    this.#stopping = true;
    this.#endAt = Math.min(this.#endAt, this.seconds + TAIL_SECONDS);
  }

  /** Resolves when it has ended, with the reason unless that was `stop`. Throws if it cannot begin. */
  async record(firstLine: string | undefined): Promise<string | null> {
    const preRoll = microphone.preRoll(performance.now());
    if (!preRoll[0])
      throw new Refusal('The microphone is not on. Wait for “Mic on”, then try again.');
    const { id, speaker } = this;
    const source = {
      kind: 'live',
      sampleRate: preRoll[0].sampleRate,
      channels: preRoll[0].channels,
    } as const;
    let interruption: string | null = null;
    const end = (reason: string): void => {
      if (!this.#stopping) interruption = reason;
      this.#ended = true;
      this.#wake?.();
      stopListening();
    };
    for (const chunk of preRoll) this.#add(chunk);
    const stopListening = microphone.listen({
      isTake: true,
      onChunk: (chunk) => {
        this.#add(chunk);
        if (this.seconds >= this.#endAt) end(`It cannot be longer than ${MOST_HOURS} hours.`);
      },
      onEnd: () => end('The microphone stopped sending sound. Check its cable.'),
    });
    try {
      await call('splits.start', { id, page: PAGE_ID, speaker, source, firstLine });
      return await this.#send().then(() => interruption, messageOf);
    } finally {
      if (!this.#ended) stopListening();
      await call('splits.stop', { id }).catch(() => undefined);
    }
  }

  #add(chunk: Chunk): void {
    const length = chunk.frames / chunk.sampleRate;
    if (chunk.afterGap) this.gaps.push(this.seconds);
    this.#unsent.push(chunk);
    this.seconds += length;
    // Paced by the sound itself, because browsers slow the timers of a tab that is out of sight.
    if (this.#unsent.length * length >= SEND_EVERY_MS / 1000) this.#wake?.();
  }

  async #send(): Promise<void> {
    for (let offset = 0; this.#unsent.length > 0 || !this.#ended;) {
      const body = joined(this.#unsent.splice(0, MAX_CHUNKS_PER_REQUEST));
      const response = await request(`splits/${this.id}/sound?offset=${offset}`, {
        method: 'PUT',
        body,
      });
      // Read to its end, so that hours of requests leave nothing waiting to be collected.
      await response.arrayBuffer();
      offset += body.byteLength;
      await this.#moreSound();
    }
  }

  async #moreSound(): Promise<void> {
    if (!this.#ended) await new Promise<void>((wake) => (this.#wake = wake));
  }
}

/** `place` is the prompt that is being read. */
export const useHandsFree = create<{ running: HandsFreeSession | null; place: number }>(() => ({
  running: null,
  place: 0,
}));

addEventListener('beforeunload', (event) => {
  if (useHandsFree.getState().running) event.preventDefault();
});
