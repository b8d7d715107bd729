import { cancelCountIn, countIn, useCountIn } from '../capture/count-in.ts';
import { startTake, stopTake, useRecorder } from '../capture/recorder.ts';
import { currentPreferences } from '../studio/use-studio.ts';
import { silence } from '../takes/playback.ts';

export function stop(): void {
  cancelCountIn();
  stopTake();
}

/** The record key, or its button, has gone down. */
export function press(line: string): void {
  silence();
  if (useRecorder.getState().current || useCountIn.getState().beat !== null) stop();
  else if (currentPreferences().countIn) countIn(() => startTake(line, { byKey: false }));
  else startTake(line, { byKey: true });
}

/** It has come up again. */
export function release(): void {
  if (currentPreferences().holdToTalk) stop();
}
