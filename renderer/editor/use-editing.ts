import { useState } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import type { TakeView } from '../../shared/api/takes.ts';
import { cutOut, leftOut, restore } from '../../shared/audio/edit-operations.ts';
import { heardTime } from '../../shared/audio/edit-time.ts';
import type { Edit, Span } from '../../shared/audio/edit.ts';
import { decide } from '../studio/decisions.ts';
import { useDraft, type Draft } from '../studio/use-draft.ts';
import { show } from '../ui/toasts.ts';
import type { Audition } from './audition.ts';
import { useAudition } from './use-audition.ts';

/** Everything that the editor's parts share. Times are seconds in the stored take. */
export interface Editing {
  duration: number;
  edit: Draft<Edit>;
  lineLevel: Draft<number>;
  audition: Audition;
  cursor: () => number;
  selection: Span | null;
  /** Nothing in the selection is heard, so it can be restored and not cut. */
  selectionIsOut: boolean;
  /** Equal times select nothing. */
  select: (from: number, to: number) => void;
  /** Moves the cursor and drops the selection. */
  seek: (time: number) => void;
  /** Acts on the selection, or else restores the left-out part under the cursor. */
  cutOrRestore: () => void;
  reset: () => void;
}

export function useEditing(line: LineDetail, take: TakeView): Editing {
  const { duration } = take;
  const save = (what: string, edit: Edit | null): Promise<unknown> =>
    decide(what, 'takes.edit', { take: take.id, edit });
  const edit = useDraft(take.edit, save);
  const lineLevel = useDraft(line.offset, (what, offset) =>
    decide(what, 'lines.decide', { ids: [line.id], ruling: { offset: offset || null } }),
  );
  const audition = useAudition(line, take, edit.unsaved || lineLevel.unsaved);
  const [selection, setSelection] = useState<Span | null>(null);
  const within = (time: number): number => Math.max(0, Math.min(duration, time));
  const cursor = (): number => audition.state.getState().cursor ?? edit.value.keep.start;
  const isOut = ({ start, end }: Span): boolean =>
    heardTime(edit.value, start) === heardTime(edit.value, end);

  function cut(part: Span): void {
    const next = cutOut(edit.value, part);
    const message = 'That would leave nothing of the take, or too many cuts. Select another part.';
    if (next === edit.value) show({ tone: 'warning', message });
    else edit.commit('the cut', next);
  }

  return {
    duration,
    edit,
    lineLevel,
    audition,
    cursor,
    selection,
    selectionIsOut: selection !== null && isOut(selection),
    select(from, to) {
      const [start, end] = [within(Math.min(from, to)), within(Math.max(from, to))];
      setSelection(end - start > 0.001 ? { start, end } : null);
    },
    seek(time) {
      setSelection(null);
      audition.seek(within(time));
    },
    cutOrRestore() {
      const underCursor = ({ start, end }: Span): boolean => start <= cursor() && cursor() < end;
      const part = selection ?? leftOut(edit.value, duration).find(underCursor);
      setSelection(null);
      if (!part) show({ tone: 'info', message: 'Drag over the part to cut out first.' });
      else if (isOut(part)) edit.commit('restoring a part', restore(edit.value, part));
      else cut(part);
    },
    reset() {
      setSelection(null);
      audition.seek(null);
      void save('going back to the automatic trim', null);
    },
  };
}
