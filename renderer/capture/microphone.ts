import { create } from 'zustand';
import type { Device } from '../../shared/api/studio.ts';
import { messageOf } from '../../shared/refusal.ts';
import { readChunks, type Chunk } from './chunks.ts';
import { listDevices } from './devices.ts';
import { openInput } from './open-input.ts';

/** A take starts this long before its key, so that no first syllable is cut. */
const PRE_ROLL_SECONDS = 0.5;
const DISCONNECTED = 'The microphone was disconnected. Plug it in again, or choose another.';

type MicrophoneState =
  | { state: 'closed' | 'opening' }
  | { state: 'open'; label: string; sampleRate: number }
  | { state: 'failed'; problem: string };

export const useMicrophone = create<MicrophoneState>(() => ({ state: 'closed' }));

export interface Listener {
  onChunk(chunk: Chunk): void;
  /** No more sound of this kind will come: the device has gone, or changed its format. */
  onEnd?(): void;
}

/** The one microphone. It is open for as long as anything listens to it. */
class Microphone {
  readonly #listeners = new Set<Listener>();
  #wanted: Device | null = null;
  #track: MediaStreamTrack | null = null;
  #recent: Chunk[] = [];
  /** Tells an opening that another has overtaken it. */
  #opening = 0;

  constructor() {
    navigator.mediaDevices.addEventListener('devicechange', () => {
      void listDevices();
      this.#recover();
    });
    navigator.permissions.query({ name: 'microphone' }).then(
      (permission) => permission.addEventListener('change', () => this.#recover()),
      () => undefined,
    );
  }

  /** The sound just before now. */
  get preRoll(): Chunk[] {
    return [...this.#recent];
  }

  /** Returns the function that stops listening. */
  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    if (useMicrophone.getState().state === 'closed') void this.reopen();
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size === 0) this.#stop({ state: 'closed' });
    };
  }

  choose(device: Device | null): void {
    if (device?.id === this.#wanted?.id) return;
    this.#wanted = device;
    void this.reopen();
  }

  async reopen(): Promise<void> {
    if (this.#listeners.size === 0) return;
    const opening = this.#stop({ state: 'opening' });
    const isCurrent = (): boolean => opening === this.#opening;
    try {
      const track = await openInput(this.#wanted);
      if (!isCurrent()) {
        track.stop();
        return;
      }
      this.#track = track;
      await readChunks(track, (chunk) => {
        if (isCurrent()) this.#deliver(chunk, track.label);
      });
      if (isCurrent()) this.#stop({ state: 'failed', problem: DISCONNECTED });
    } catch (error) {
      if (isCurrent()) this.#stop({ state: 'failed', problem: messageOf(error) });
    }
  }

  #recover(): void {
    if (useMicrophone.getState().state === 'failed') void this.reopen();
  }

  #deliver(chunk: Chunk, label: string): void {
    const last = this.#recent.at(-1);
    if (last?.sampleRate !== chunk.sampleRate || last.channels !== chunk.channels) {
      if (last) this.#endSound();
      useMicrophone.setState({ state: 'open', label, sampleRate: chunk.sampleRate }, true);
    }
    this.#recent.push(chunk);
    let frames = this.#recent.reduce((sum, recent) => sum + recent.frames, 0);
    while (frames - (this.#recent[0]?.frames ?? 0) >= PRE_ROLL_SECONDS * chunk.sampleRate) {
      frames -= this.#recent.shift()?.frames ?? frames;
    }
    for (const listener of [...this.#listeners]) listener.onChunk(chunk);
  }

  #endSound(): void {
    this.#recent = [];
    for (const listener of [...this.#listeners]) listener.onEnd?.();
  }

  #stop(state: MicrophoneState): number {
    const opening = ++this.#opening;
    const wasOpen = this.#track !== null;
    this.#track?.stop();
    this.#track = null;
    useMicrophone.setState(state, true);
    if (wasOpen) this.#endSound();
    return opening;
  }
}

export const microphone = new Microphone();
