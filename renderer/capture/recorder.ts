import { create } from 'zustand';
import { messageOf } from '../../shared/refusal.ts';
import { refresh } from '../api/queries.ts';
import { currentProjectFolder } from '../studio/use-studio.ts';
import { show } from '../ui/toasts.ts';
import { microphone } from './microphone.ts';
import { TAIL_SECONDS } from './pacing.ts';
import { Recording } from './recording.ts';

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

let stopCurrent: ((byKey: boolean) => void) | undefined;

/** When the key or button that is being handled was pressed. On a busy page, that is a while ago. */
function pressedAt(): number {
  const { event } = window as { event?: Event };
  return event instanceof UIEvent ? event.timeStamp : performance.now();
}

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
    if (useRecorder.getState().current === recording) stopTake({ byKey: false });
    setPending(recording, messageOf(error));
    return;
  }
  await refresh();
  useRecorder.setState({ lastSaved: { line: recording.line, take: recording.id, recorded: true } });
  dropPending(recording);
}

/** Does nothing unless the microphone is open. An earlier take may still be in its tail. */
export function startTake(line: string, { byKey }: { byKey: boolean }): void {
  const pressed = pressedAt();
  const preRoll = microphone.preRoll(pressed);
  const project = currentProjectFolder();
  if (!preRoll[0] || !project || useRecorder.getState().current) return;
  const recording = new Recording(project, line, preRoll[0]);
  for (const chunk of preRoll) recording.add(chunk);
  if (byKey) recording.capture.startKey = recording.secondsAt(pressed);
  let endAt = MAX_MINUTES * 60;

  const end = (interruption: string): void => {
    recording.end();
    if (useRecorder.getState().current === recording) {
      useRecorder.setState({ current: null });
      // An error stays on screen, where a warning would give way to the report on the take.
      show({ tone: 'error', message: `${interruption} What was recorded is kept.` });
    }
    stopListening();
  };
  const stopListening = microphone.listen({
    isTake: true,
    onChunk(chunk) {
      recording.add(chunk);
      if (recording.seconds >= endAt) end(`A take stops after ${MAX_MINUTES} minutes.`);
    },
    onEnd: () => end('The microphone stopped during the take.'),
  });
  stopCurrent = (byKey) => {
    const stopAt = recording.secondsAt(pressedAt());
    if (byKey) recording.capture.stopKey = stopAt;
    endAt = stopAt + TAIL_SECONDS;
  };
  useRecorder.setState({ current: recording });
  void save(recording);
}

export function stopTake({ byKey } = { byKey: true }): void {
  if (!useRecorder.getState().current) return;
  useRecorder.setState({ current: null });
  stopCurrent?.(byKey);
}
