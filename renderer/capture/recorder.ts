import { create } from 'zustand';
import { messageOf } from '../../shared/refusal.ts';
import { refresh } from '../api/queries.ts';
import { show } from '../ui/toasts.ts';
import { microphone } from './microphone.ts';
import { Recording } from './recording.ts';

/** A take runs on this long after its key, so that no last syllable is cut. */
const TAIL_SECONDS = 0.35;
/** If the device has stalled, the tail is not waited for any longer than this. */
const TAIL_TIMEOUT_MS = 2000;
const MAX_MINUTES = 10;

interface RecorderState {
  /** The take between its two key presses. */
  current: Recording | null;
  /** Every take that the core has not yet saved, the current one included. */
  pending: { recording: Recording; failure: string | null }[];
  /** The newest take, whether it was recorded here or added from a file. */
  lastSaved: { line: string; take: string; recorded?: true } | null;
}

/** The recorder lives outside React, so that no render can interrupt a take. */
export const useRecorder = create<RecorderState>(() => ({
  current: null,
  pending: [],
  lastSaved: null,
}));

addEventListener('beforeunload', (event) => {
  if (useRecorder.getState().pending.length > 0) event.preventDefault();
});

let stopCurrent: (() => void) | undefined;

export function dropPending(recording: Recording): void {
  useRecorder.setState(({ pending }) => ({
    pending: pending.filter((other) => other.recording !== recording),
  }));
}

function setPending(recording: Recording, failure: string | null): void {
  useRecorder.setState(({ pending }) => ({
    pending: [...pending.filter((other) => other.recording !== recording), { recording, failure }],
  }));
}

/** Also tries again after a failure. */
export async function save(recording: Recording): Promise<void> {
  setPending(recording, null);
  try {
    await recording.send();
  } catch (error) {
    if (useRecorder.getState().current === recording) stopTake();
    setPending(recording, messageOf(error));
    return;
  }
  await refresh();
  useRecorder.setState({ lastSaved: { line: recording.line, take: recording.id, recorded: true } });
  dropPending(recording);
}

/** Does nothing unless the microphone is open. An earlier take may still be in its tail. */
export function startTake(line: string, { byKey }: { byKey: boolean }): void {
  const { preRoll } = microphone;
  if (!preRoll[0] || useRecorder.getState().current) return;
  const recording = new Recording(line, preRoll[0]);
  for (const chunk of preRoll) recording.add(chunk);
  if (byKey) recording.capture.startKey = recording.seconds;
  let endAt = MAX_MINUTES * 60;

  const end = (interruption: string): void => {
    recording.end();
    if (useRecorder.getState().current === recording) {
      useRecorder.setState({ current: null });
      show({ tone: 'warning', message: `${interruption} What was recorded is kept.` });
    }
    stopListening();
  };
  const stopListening = microphone.listen({
    onChunk(chunk) {
      recording.add(chunk);
      if (recording.seconds >= endAt) end(`A take stops after ${MAX_MINUTES} minutes.`);
    },
    onEnd: () => end('The microphone stopped during the take.'),
  });
  stopCurrent = () => {
    recording.capture.stopKey = recording.seconds;
    endAt = recording.seconds + TAIL_SECONDS;
    setTimeout(() => end(''), TAIL_TIMEOUT_MS);
  };
  useRecorder.setState({ current: recording });
  void save(recording);
}

export function stopTake(): void {
  if (!useRecorder.getState().current) return;
  useRecorder.setState({ current: null });
  stopCurrent?.();
}
