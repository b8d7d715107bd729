import {
  fadeInUntil,
  fadeOutFrom,
  trimEnd,
  trimStart,
} from '../../shared/audio/edit-operations.ts';
import { useHeldKeys } from '../keys/use-held-keys.ts';
import { useKeys } from '../keys/use-keys.ts';
import type { Editing } from './use-editing.ts';

/** Seconds per press. */
const CURSOR_STEP = 0.05;
const NUDGE = 0.01;

export function useEditingKeys(editing: Editing): void {
  const { edit, duration, cursor, selection, audition } = editing;
  const { keep } = edit.value;

  /** The cursor is the moving end of the selection. */
  function extend(by: number): void {
    audition.pause();
    const from = cursor();
    const ends = selection ?? { start: from, end: from };
    const [moving, anchor] = from === ends.start ? [ends.start, ends.end] : [ends.end, ends.start];
    editing.seek(moving + by);
    editing.select(anchor, moving + by);
  }

  useHeldKeys(
    {
      cursorBack: () => editing.seek(cursor() - CURSOR_STEP),
      cursorOn: () => editing.seek(cursor() + CURSOR_STEP),
      selectBack: () => extend(-CURSOR_STEP),
      selectOn: () => extend(CURSOR_STEP),
      startEarlier: () => edit.preview(trimStart(edit.value, keep.start - NUDGE)),
      startLater: () => edit.preview(trimStart(edit.value, keep.start + NUDGE)),
      endEarlier: () => edit.preview(trimEnd(edit.value, keep.end - NUDGE, duration)),
      endLater: () => edit.preview(trimEnd(edit.value, keep.end + NUDGE, duration)),
      // Whoever selects a part and presses Delete means the part, not the take.
      ...(selection && { bin: editing.cutOrRestore }),
    },
    () => edit.commit('the trim'),
  );

  /** At rest there is no cursor on screen, and a stray key must not trim the take away. */
  const atCursor = (act: (time: number) => void) => () => {
    const time = audition.state.getState().cursor;
    if (time !== null) act(time);
  };
  useKeys({
    trimStart: atCursor((time) => edit.commit('the trim', trimStart(edit.value, time))),
    trimEnd: atCursor((time) => {
      audition.pause();
      edit.commit('the trim', trimEnd(edit.value, time, duration));
    }),
    fadeIn: atCursor((time) => edit.commit('the fade', fadeInUntil(edit.value, time))),
    fadeOut: atCursor((time) => edit.commit('the fade', fadeOutFrom(edit.value, time))),
    cut: editing.cutOrRestore,
    resetEdit: editing.reset,
    ...(selection && { deselect: () => editing.select(0, 0) }),
  });
}
