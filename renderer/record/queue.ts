import type { LineFilter } from '../../shared/api/script.ts';
import type { Status } from '../../shared/script/status.ts';
import { call } from '../api/client.ts';
import { openingLine } from '../script/opening-line.ts';
import { useView } from '../studio/view.ts';
import { attempt, show } from '../ui/toasts.ts';

const TO_RECORD: Status[] = ['unrecorded', 'retake', 'changed'];
const VOICEABLE: Status[] = [...TO_RECORD, 'recorded', 'approved'];

/** A search or a scene only finds a place to start; from there the actor reads on. */
function queueFilter(): LineFilter {
  const { speaker, actor, statuses = VOICEABLE } = useView.getState().filter;
  return { speaker, actor, statuses };
}

let lastMove: Promise<unknown> = Promise.resolve();

/** Moves run in turn, so that three quick presses go three lines. */
function move(find: (from: string | null) => Promise<string | null>, none: string): void {
  lastMove = lastMove.then(async () => {
    const from = useView.getState().line;
    const line = await attempt(find(from));
    // The user has chosen a line meanwhile, and may be recording it.
    if (useView.getState().line !== from) return;
    if (line) useView.setState({ line });
    else if (line === null) show({ tone: 'info', message: none });
  });
}

export function step(direction: 'next' | 'previous'): void {
  move(
    (from) => call('lines.step', { filter: queueFilter(), from, direction }),
    `This is the ${direction === 'next' ? 'last' : 'first'} line.`,
  );
}

/**
 * Goes on from the current line, and then from the top for any that were passed over. `character`
 * stands in for the speaker filter when that is not set.
 */
export function toNextUnrecorded(
  character?: string | null,
  stillWanted = (): boolean => true,
): void {
  const { speaker = character, actor } = queueFilter();
  const whose = speaker ?? actor;
  const request = { filter: { speaker, actor, statuses: TO_RECORD }, direction: 'next' } as const;
  move(
    async (from) => {
      const next =
        (await call('lines.step', { ...request, from })) ??
        (await call('lines.step', { ...request, from: null }));
      return stillWanted() ? next : from;
    },
    `${whose ? `${whose} has` : 'There is'} no line left to record.`,
  );
}

/** After the filters change, goes to the start of what they let through, unless they leave this line in. */
export function enterQueue(): void {
  const filter = queueFilter();
  move(async (from) => {
    if (from !== null && (await call('lines.indexOf', { filter, id: from })) !== null) return from;
    return (await openingLine(filter)).id;
  }, 'No line matches these filters.');
}
