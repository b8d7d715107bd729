import { create } from 'zustand';
import type { Device } from '../../shared/api/studio.ts';
import { messageOf } from '../../shared/refusal.ts';
import { readChunks, type Chunk } from './chunks.ts';
import { findDevice, useDevices, watchDevices } from './devices.ts';
import { openInput } from './open-input.ts';
import { RecentSound } from './recent-sound.ts';
import { watchForStall } from './stall.ts';

const DISCONNECTED = 'The microphone was disconnected. Plug it in again, or choose another.';
const STALLED = 'The microphone has stopped sending sound. Check its cable, then try again.';

type MicrophoneState =
  | { state: 'closed' | 'opening' }
  | { state: 'open'; label: string; sampleRate: number }
  | { state: 'failed'; problem: string };

export const useMicrophone = create<MicrophoneState>(() => ({ state: 'closed' }));

export interface Listener {
  /** While a take listens, the device is not swapped for a better one. */
  isTake?: true;
  onChunk(chunk: Chunk): void;
  /** No more sound of this kind will come: the device has gone, or changed its format. */
  onEnd?(): void;
}

/** The one microphone. It is open for as long as anything listens to it. */
class Microphone {
  readonly #listeners = new Set<Listener>();
  #wanted: Device | null = null;
  #track: MediaStreamTrack | null = null;
  #recent = new RecentSound();
  /** Tells an opening that another has overtaken it. */
  #opening = 0;
  /** Devices or permissions have changed since the last opening began. */
  #worthReopening = false;

  constructor() {
    watchDevices({
      inUse: () => this.#listeners.size > 0,
      onChange: (goneInputs) => {
        // PulseAudio does not end the track of a device that has gone: it feeds it from another.
        if (goneInputs.some(({ label }) => label === this.#track?.label)) {
          this.#stop({ state: 'failed', problem: DISCONNECTED });
        }
        this.#worthReopening = true;
        this.#recover();
      },
    });
  }

  /** The sound from shortly before a moment of `performance.now()`, up to now. */
  preRoll(moment: number): Chunk[] {
    return this.#recent.leadingUpTo(moment);
  }

  /** Returns the function that stops listening. */
  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    if (useMicrophone.getState().state === 'closed') void this.reopen();
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size === 0) this.#stop({ state: 'closed' });
      else this.#recover();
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
    const fail = (problem: string): void => {
      if (!isCurrent()) return;
      this.#stop({ state: 'failed', problem });
      this.#recover();
    };
    this.#worthReopening = false;
    try {
      const track = await openInput(this.#wanted);
      if (!isCurrent()) {
        track.stop();
        return;
      }
      this.#track = track;
      const stall = watchForStall(() => fail(STALLED));
      await readChunks(track, (chunk) => {
        stall.heard();
        if (isCurrent()) this.#deliver(chunk, track.label);
      }).finally(stall.stop);
      fail(DISCONNECTED);
    } catch (error) {
      fail(messageOf(error));
    }
  }

  /** Tries again after a failure, and goes back to the chosen device once it has returned. */
  #recover(): void {
    if (!this.#worthReopening || [...this.#listeners].some(({ isTake }) => isTake)) return;
    const status = useMicrophone.getState();
    const wanted = findDevice(useDevices.getState().inputs, this.#wanted);
    const onStandIn = status.state === 'open' && wanted && wanted.label !== status.label;
    if (status.state === 'failed' || onStandIn) void this.reopen();
  }

  #deliver(chunk: Chunk, label: string): void {
    const last = this.#recent.last;
    if (last?.sampleRate !== chunk.sampleRate || last.channels !== chunk.channels) {
      useMicrophone.setState({ state: 'open', label, sampleRate: chunk.sampleRate }, true);
      if (last) this.#endSound();
      this.#recover();
      // Either may have closed the device.
      if (!this.#track) return;
    }
    this.#recent.add(chunk);
    for (const listener of [...this.#listeners]) listener.onChunk(chunk);
  }

  #endSound(): void {
    this.#recent = new RecentSound();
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
