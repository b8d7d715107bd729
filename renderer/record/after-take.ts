import { FLAG_ADVICE, type Flag } from '../../shared/audio/checks/flags.ts';
import { call } from '../api/client.ts';
import { useRecorder } from '../capture/recorder.ts';
import { currentPreferences } from '../studio/use-studio.ts';
import { useView } from '../studio/view.ts';
import { takeTitle } from '../takes/take-actions.ts';
import { attempt, show, type Toast } from '../ui/toasts.ts';
import { toNextUnrecorded } from './queue.ts';
import { isTaking } from './trigger.ts';

/** These come from the room or the gain, so reading the line again would not mend them. */
const LASTING: Flag[] = ['quiet', 'noisy'];

function backTo(line: string): Toast['action'] {
  return { label: 'Go back', run: () => useView.setState({ workspace: 'booth', line }) };
}

async function afterTake(id: string, takeId: string): Promise<void> {
  const line = await call('lines.get', { id });
  const take = line?.takes.find((each) => each.id === takeId);
  if (!line || !take) return;
  const picked = line.takes.find((each) => each.id === line.take);
  const stillHere = useView.getState().line === id;
  const advances = stillHere && currentPreferences().autoAdvance && !isTaking();
  const spoilt = take.slip || take.flags.some((flag) => !LASTING.includes(flag));
  const faults = take.flags.map((flag) => FLAG_ADVICE[flag].name).join(', ');

  if (take.slip && picked && picked !== take) {
    const message = `That take seems to have no line in it, so ${takeTitle(line, picked)} is still picked.`;
    show({ tone: 'info', message });
  } else if (advances && spoilt) {
    show({ tone: 'warning', message: `Staying on this line. Check the take: ${faults}.` });
  } else if (faults && (advances || !stillHere)) {
    show({ tone: 'warning', message: `Your last take: ${faults}.`, action: backTo(id) });
  }
  if (advances && !spoilt) toNextUnrecorded(line.speaker, () => !isTaking());
}

/** This check takes a moment longer than the others, so the actor may have moved on. */
async function checkWords(line: string, take: string): Promise<void> {
  const isWrong = await call('takes.checkWords', { take }).catch(() => false);
  if (!isWrong || useView.getState().line === line) return;
  const message = `The take of ${line} sounds like another line.`;
  show({ tone: 'warning', message, action: backTo(line) });
}

/** Reports on each recorded take, and moves on if the actor wants that. Returns the way to stop. */
export function followTakes(): () => void {
  return useRecorder.subscribe(({ lastSaved }, before) => {
    if (!lastSaved || lastSaved === before.lastSaved) return;
    if (lastSaved.recorded) void attempt(afterTake(lastSaved.line, lastSaved.take));
    void checkWords(lastSaved.line, lastSaved.take);
  });
}
