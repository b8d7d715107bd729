import { Refusal } from '../../shared/refusal.ts';
import { count } from '../../shared/text/count.ts';
import { call } from '../api/client.ts';
import { refresh } from '../api/queries.ts';
import { HandsFreeSession, useHandsFree } from '../capture/hands-free.ts';
import { clock } from '../split/clock.ts';
import { openSplit } from '../split/intake.ts';
import { useView } from '../studio/view.ts';
import { silence } from '../takes/playback.ts';
import { show } from '../ui/toasts.ts';
import { stop } from './trigger.ts';

/** Records while the actor reads the lines that the filters let through, and then splits it. */
export async function goHandsFree(): Promise<void> {
  const { filter, line } = useView.getState();
  const { speaker, actor, statuses } = filter;
  const { prompts, place } = await call('splits.prompts', {
    filter: { speaker, actor, statuses },
    from: line,
  });
  if (prompts.length === 0) throw new Refusal('No line that wants a voice matches these filters.');
  if (useHandsFree.getState().running) return;
  stop();
  silence();
  const session = new HandsFreeSession(speaker ?? null, prompts);
  const recording = session.record(prompts[place]?.id);
  useHandsFree.setState({ running: session, place });
  try {
    const interruption = await recording;
    const reached = prompts[useHandsFree.getState().place];
    useView.setState({ line: reached?.id ?? line });
    const [gap] = session.gaps;
    if (gap !== undefined) {
      const message = `The computer froze, and lost sound in ${count(session.gaps.length, 'place')}, first at ${clock(gap)}. Listen to the takes there.`;
      show({ tone: 'error', message });
    }
    if (interruption === null) openSplit(session.id);
    else
      show({
        tone: 'error',
        message: `The recording has stopped. ${interruption} What was recorded until then is kept.`,
      });
  } finally {
    useHandsFree.setState({ running: null });
    await refresh();
  }
}
