import { useQueries } from '@tanstack/react-query';
import { useEffect, useEffectEvent } from 'react';
import type { SceneLine } from '../../shared/api/review.ts';
import { fetchMastered, playSound, silence } from '../takes/playback.ts';
import { attempt } from '../ui/toasts.ts';
import { holdOf } from './running-order.ts';

/** About how long a player takes to press on. */
const BETWEEN_LINES_MS = 350;

interface Run {
  /** Undefined while paused. */
  line: SceneLine | undefined;
  next: SceneLine | undefined;
  onEnded: () => void;
  onInterrupted: () => void;
}

/** Plays a line's take, or holds a line with none. Returns why its take cannot be played. */
export function useSceneSound({ line, next, onEnded, onInterrupted }: Run): string | undefined {
  const loads = useQueries({
    queries: [line, next].flatMap((each) => {
      if (!each?.take) return [];
      const { id, take } = each;
      const queryFn = (): Promise<Blob> => fetchMastered(take, { line: id });
      return { queryKey: ['sound', id, take], queryFn, gcTime: 0, refetchOnWindowFocus: false };
    }),
  });
  const { data: sound, error } = (line?.take ? loads[0] : undefined) ?? {};
  const id = line?.id;
  const hold = line && (line.take === null || error) ? holdOf(line.text) : null;
  const ended = useEffectEvent(onEnded);
  const interrupted = useEffectEvent(onInterrupted);
  useEffect(() => {
    if (id === undefined) return undefined;
    let current = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    if (hold !== null) timer = setTimeout(() => ended(), hold * 1000);
    else if (sound) {
      void attempt(playSound(id, sound)).then((whole) => {
        if (!current) return;
        if (whole) timer = setTimeout(() => ended(), BETWEEN_LINES_MS);
        else interrupted();
      });
    }
    return () => {
      current = false;
      clearTimeout(timer);
      silence();
    };
  }, [id, sound, hold]);
  return error?.message;
}
