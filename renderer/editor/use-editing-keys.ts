import { useEffect, useEffectEvent, useRef } from 'react';
import {
  fadeInUntil,
  fadeOutFrom,
  trimEnd,
  trimStart,
} from '../../shared/audio/edit-operations.ts';
import type { Command } from '../keys/commands.ts';
import { keyName } from '../keys/key-name.ts';
import { belongsToControl } from '../keys/key-owner.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import type { Editing } from './use-editing.ts';

/** Seconds per press. */
const CURSOR_STEP = 0.05;
const NUDGE = 0.01;

/** Keys that repeat while they are down, and whose release ends a gesture. They go before `useKeys`. */
function useHeldKeys(steps: Partial<Record<Command, () => void>>, onRelease: () => void): void {
  const keys = useKeyMap();
  const held = useRef(false);
  const onEvent = useEffectEvent((event: Event) => {
    if (event instanceof KeyboardEvent && event.type === 'keydown') {
      const name = keyName(event);
      const step = Object.entries(steps).find(([command]) => keys[command as Command] === name);
      if (!step || belongsToControl(event, name)) return;
      event.preventDefault();
      held.current = true;
      step[1]();
    } else if (held.current) {
      held.current = false;
      onRelease();
    }
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['keydown', 'keyup', 'blur']) {
      const options = { signal: listening.signal, capture: type === 'keydown' };
      addEventListener(type, (event) => onEvent(event), options);
    }
    return () => listening.abort();
  }, []);
}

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
