import { createStore } from 'zustand';
import { heardTime, storedTime } from '../../shared/audio/edit-time.ts';
import { editedDuration, type Edit } from '../../shared/audio/edit.ts';
import { messageOf } from '../../shared/refusal.ts';
import { claimSpeakers, fetchMastered, routeToOutput } from '../takes/playback.ts';
import { show } from '../ui/toasts.ts';

/** From this close to the end, playing starts over. Seconds. */
const AT_THE_END = 0.02;

interface AuditionState {
  /** Seconds in the stored take. Null at rest, when playing starts from the top. */
  cursor: number | null;
  /** Also true while it waits for the sound of the latest edit. */
  playing: boolean;
  /** It has played to its end, and nobody has touched it since. */
  finished: boolean;
  ready: boolean;
  failure: string | null;
}

async function digestOf(bytes: ArrayBuffer): Promise<string> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)).join();
}

/** Plays a take as the export will have it, and says where that is in the stored take. */
export class Audition {
  readonly state = createStore<AuditionState>(() => ({
    cursor: null,
    playing: false,
    finished: false,
    ready: false,
    failure: null,
  }));
  readonly #take: string;
  readonly #audio = new Audio();
  /** What `#audio` holds. */
  #rendering: { edit: Edit; digest: string } | null = null;
  #upToDate = false;
  /** Set from the moment that sound is asked of `#audio`, and aborted to stop it. */
  #run: AbortController | null = null;
  #releaseSpeakers: (() => void) | null = null;

  constructor(take: string) {
    this.#take = take;
  }

  /** Something has changed that may alter the sound. Nothing starts until `load` has found out. */
  doubt(): void {
    this.#upToDate = false;
  }

  /** Falls silent, and carries on from the cursor after the next `load`. */
  hold(): void {
    this.#run?.abort();
    this.#run = null;
    this.#audio.pause();
  }

  /** Playback goes on undisturbed if the sound turns out to be the same. */
  async load(line: string, edit: Edit, signal: AbortSignal): Promise<void> {
    try {
      const bytes = await (await fetchMastered(this.#take, { line }, signal)).arrayBuffer();
      const digest = await digestOf(bytes);
      signal.throwIfAborted();
      if (digest !== this.#rendering?.digest) {
        this.hold();
        URL.revokeObjectURL(this.#audio.src);
        this.#audio.src = URL.createObjectURL(new Blob([bytes], { type: 'audio/wav' }));
      }
      this.#rendering = { edit, digest };
      this.#upToDate = true;
      this.state.setState({ ready: true, failure: null });
      this.#sound();
    } catch (error) {
      if (signal.aborted) return;
      this.pause();
      this.state.setState({ ready: false, failure: messageOf(error) });
    }
  }

  play(): void {
    const { playing, failure } = this.state.getState();
    if (playing || failure !== null) return;
    this.#releaseSpeakers = claimSpeakers(this.#take, () => this.pause());
    this.state.setState({ playing: true, finished: false });
    this.#sound();
  }

  pause(): void {
    this.hold();
    this.#releaseSpeakers?.();
    this.state.setState({ playing: false });
  }

  seek(cursor: number | null): void {
    this.hold();
    this.state.setState({ cursor, finished: false });
    this.#sound();
  }

  /** Lets go of the sound. Another `load` brings it back. */
  unload(): void {
    this.pause();
    URL.revokeObjectURL(this.#audio.src);
    this.#audio.removeAttribute('src');
    this.#audio.load();
    this.#rendering = null;
  }

  #sound(): void {
    const { playing, cursor } = this.state.getState();
    if (!playing || !this.#upToDate || !this.#rendering || this.#run) return;
    const { signal } = (this.#run = new AbortController());
    this.#playFrom(cursor ?? 0, this.#rendering.edit, signal).catch((error: unknown) => {
      if (signal.aborted) return;
      this.pause();
      show({ tone: 'error', message: `The take cannot be played: ${messageOf(error)}` });
    });
  }

  async #playFrom(cursor: number, edit: Edit, signal: AbortSignal): Promise<void> {
    const audio = this.#audio;
    await routeToOutput(audio);
    signal.throwIfAborted();
    const from = heardTime(edit, cursor);
    audio.currentTime = from > editedDuration(edit) - AT_THE_END ? 0 : from;
    const finish = (): void => {
      this.pause();
      this.state.setState({ cursor: null, finished: true });
    };
    audio.addEventListener('ended', finish, { signal });
    await audio.play();
    const follow = (): void => {
      if (signal.aborted) return;
      this.state.setState({ cursor: storedTime(edit, audio.currentTime) });
      requestAnimationFrame(follow);
    };
    follow();
  }
}
