import { create } from 'zustand';
import type { Listening } from '../../shared/api/sound.ts';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { encodeWav } from '../../shared/audio/wav.ts';
import { request } from '../api/client.ts';
import { findDevice, listDevices, useDevices } from '../capture/devices.ts';
import { currentPreferences } from '../studio/use-studio.ts';

/** Whatever is sounding. Only one thing plays at a time. */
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

/** Sends `audio` to the chosen output, or to the system's own while that is not connected. */
export async function routeToOutput(audio: HTMLMediaElement): Promise<void> {
  const { output } = currentPreferences();
  if (output && useDevices.getState().outputs.length === 0) await listDevices();
  const sink = findDevice(useDevices.getState().outputs, output)?.id ?? '';
  if (audio.sinkId !== sink) await audio.setSinkId(sink).catch(() => undefined);
}

export async function fetchTake(id: string): Promise<Blob> {
  return (await request(`takes/${id}/audio`)).blob();
}

export function wavFile(sound: Pcm): Blob {
  return new Blob([encodeWav(sound)], { type: 'audio/wav' });
}

/**
 * Plays a sound with no waveform, and tells `onFrame` how many seconds have played. Resolves to
 * whether it played to its end.
 */
export async function playSound(
  id: string,
  sound: Promise<Blob> | Blob,
  onFrame?: (seconds: number) => void,
): Promise<boolean> {
  const audio = new Audio();
  const stopped = new AbortController();
  const release = claimSpeakers(id, () => stopped.abort());
  let frame = 0;
  const follow = (): void => {
    onFrame?.(audio.currentTime);
    frame = requestAnimationFrame(follow);
  };
  try {
    audio.src = URL.createObjectURL(await sound);
    await routeToOutput(audio);
    if (stopped.signal.aborted) return false;
    if (onFrame) follow();
    return await new Promise((resolve, reject) => {
      audio.onended = () => resolve(true);
      stopped.signal.onabort = () => resolve(false);
      audio.play().catch(reject);
    });
  } finally {
    cancelAnimationFrame(frame);
    audio.pause();
    URL.revokeObjectURL(audio.src);
    release();
  }
}

/** A take as it will be exported. `cleanup` overrides its actor's settings. */
export async function fetchMastered(
  take: string,
  { line, cleanup }: Listening,
  signal?: AbortSignal,
): Promise<Blob> {
  const query = new URLSearchParams();
  if (line !== undefined) query.set('line', line);
  if (cleanup !== undefined) query.set('cleanup', cleanup ? '1' : '0');
  const path = `takes/${take}/mastered?${query.toString()}`;
  return (await request(path, { signal, cache: 'no-store' })).blob();
}

export function listenTo(take: string, listening: Listening = {}): Promise<boolean> {
  return playSound(take, fetchMastered(take, listening));
}
