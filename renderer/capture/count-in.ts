import { create } from 'zustand';
import { playSound, wavFile } from '../takes/playback.ts';

const BEATS = 3;
/** Long enough for the last beep to have died away before the take's pre-roll begins. */
const BEAT_MS = 750;

/** The beat being counted, from 3 down to 1. */
export const useCountIn = create<{ beat: number | null }>(() => ({ beat: null }));

let timer: ReturnType<typeof setTimeout> | undefined;

function beep(): Blob {
  const [sampleRate, length] = [48_000, 2400];
  const samples = Float32Array.from(
    { length },
    (_, i) =>
      0.15 * Math.sin((Math.PI * i) / length) * Math.sin((2 * Math.PI * 880 * i) / sampleRate),
  );
  return wavFile({ sampleRate, samples });
}

export function countIn(then: () => void, beat = BEATS): void {
  useCountIn.setState({ beat: beat || null });
  if (beat === 0) {
    then();
    return;
  }
  // The count is on screen too, so it goes on without speakers.
  playSound('count-in', beep()).catch(() => undefined);
  timer = setTimeout(() => countIn(then, beat - 1), BEAT_MS);
}

export function cancelCountIn(): void {
  clearTimeout(timer);
  useCountIn.setState({ beat: null });
}
