import { create } from 'zustand';
import { request } from '../api/client.ts';

/** Whatever is sounding. Only one thing plays at a time, and nothing while a take is recorded. */
export const usePlayback = create<{ playing: { id: string; stop: () => void } | null }>(() => ({
  playing: null,
}));

export function silence(): void {
  const { playing } = usePlayback.getState();
  usePlayback.setState({ playing: null });
  playing?.stop();
}

/** Call as a sound starts. Returns the function to call when it has ended. */
export function claimSpeakers(id: string, stop: () => void): () => void {
  silence();
  const playing = { id, stop };
  usePlayback.setState({ playing });
  return () => {
    if (usePlayback.getState().playing === playing) usePlayback.setState({ playing: null });
  };
}

export async function fetchTake(id: string): Promise<Blob> {
  return (await request(`takes/${id}/audio`)).blob();
}

/** Plays a take with no waveform. */
export async function listenTo(id: string): Promise<void> {
  const audio = new Audio();
  const stopped = new AbortController();
  const release = claimSpeakers(id, () => stopped.abort());
  try {
    audio.src = URL.createObjectURL(await fetchTake(id));
    if (stopped.signal.aborted) return;
    await new Promise((resolve, reject) => {
      audio.onended = resolve;
      stopped.signal.onabort = resolve;
      audio.play().catch(reject);
    });
  } finally {
    audio.pause();
    URL.revokeObjectURL(audio.src);
    release();
  }
}
