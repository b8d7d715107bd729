import { useEffect, useEffectEvent } from 'react';
import type { Audition } from '../editor/audition.ts';

/** Time for a verdict between the end of a take and the next. */
const PAUSE_MS = 1500;

/** While `active`, calls `onDue` a moment after the take has played to its end untouched. */
export function useRolling(audition: Audition | null, active: boolean, onDue: () => void): void {
  const due = useEffectEvent(onDue);
  useEffect(() => {
    if (!audition || !active) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const cancel = (): void => clearTimeout(timer);
    const wait = (): void => {
      cancel();
      if (audition.state.getState().finished) timer = setTimeout(() => due(), PAUSE_MS);
    };
    wait();
    const stop = audition.state.subscribe((now, before) => {
      if (now.finished !== before.finished) wait();
    });
    // Whoever reaches for a trim handle or a note is not done with this take.
    addEventListener('pointerdown', cancel, true);
    return () => {
      cancel();
      stop();
      removeEventListener('pointerdown', cancel, true);
    };
  }, [audition, active]);
}
