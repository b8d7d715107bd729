import { cancelCountIn, countIn, useCountIn } from '../capture/count-in.ts';
import { startTake, stopTake, useRecorder } from '../capture/recorder.ts';
import { currentPreferences } from '../studio/use-studio.ts';
import { silence } from '../takes/playback.ts';

/** A take is being recorded, or counted in. */
export function isTaking(): boolean {
  return useRecorder.getState().current !== null || useCountIn.getState().beat !== null;
}

export function useTaking(): boolean {
  const counting = useCountIn(({ beat }) => beat !== null);
  return useRecorder(({ current }) => current !== null) || counting;
}

export function stop(): void {
  cancelCountIn();
  stopTake();
}

/** The record key, or its button, has gone down. */
export function press(line: string): void {
  silence();
  if (isTaking()) stop();
  else if (currentPreferences().countIn) countIn(() => startTake(line, { byKey: false }));
  else startTake(line, { byKey: true });
}

/** It has come up again. */
export function release(): void {
  if (currentPreferences().holdToTalk) stop();
}
