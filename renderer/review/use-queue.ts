import { useQueries } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import { call } from '../api/client.ts';
import { queryOf } from '../api/queries.ts';
import { keepWaiting } from '../editor/wings.ts';
import { useView } from '../studio/view.ts';
import { attempt } from '../ui/toasts.ts';
import { useReview } from './review-view.ts';

/** Lines loaded beyond the current one. */
const AHEAD = 2;

export interface QueuePlace {
  /** Equals the queue's length once its last line has been passed. */
  index: number;
  /** Undefined while it loads, and never another line's, so that no key can reach the wrong take. */
  line: LineDetail | null | undefined;
  /** Counts the moves, so that coming to a line again starts it afresh. */
  visit: number;
  /** When the queue came here by itself, by `performance.now`; null if someone moved it. */
  rolledAt: number | null;
  goTo: (index: number) => void;
  roll: () => void;
  /** Runs an undo or a redo, and then goes to the line that it changed. */
  follow: (replay: () => Promise<unknown>) => Promise<unknown>;
}

/** `onOutside` is called when an undo has changed a line that is not among `ids`. */
export function useQueue(ids: string[], onOutside: (line: string) => void): QueuePlace {
  const [place, setPlace] = useState(() => ({
    index: Math.max(0, ids.indexOf(useReview.getState().place ?? '')),
    visit: 0,
    rolledAt: null as number | null,
  }));
  const move = (index: number, rolledAt: number | null): void => {
    if (index < 0 || index > ids.length) return;
    setPlace(({ visit }) => ({ index, visit: visit + 1, rolledAt }));
  };
  const [line, ...ahead] = useQueries({
    queries: ids
      .slice(place.index, place.index + 1 + AHEAD)
      .map((id) => queryOf('lines.get', { id })),
  }).map(({ data }) => data);
  useEffect(() => keepWaiting(ahead.flatMap((each) => each ?? [])));
  useEffect(() => () => keepWaiting([]), []);

  const id = ids[place.index];
  useEffect(() => {
    useReview.setState({ place: id ?? null });
    if (id !== undefined) useView.setState({ line: id });
  }, [id]);

  async function follow(replay: () => Promise<unknown>): Promise<void> {
    const before = await call('review.lastDecided', {});
    await replay();
    const { stamp, lines } = await call('review.lastDecided', {});
    if (stamp === before.stamp || lines[0] === undefined) return;
    const changed = new Set(lines);
    const index = ids.findIndex((each) => changed.has(each));
    if (index < 0) onOutside(lines[0]);
    // Undoing a trim leaves the take where it is.
    else
      setPlace((now) =>
        now.index === index ? now : { index, visit: now.visit + 1, rolledAt: null },
      );
  }

  return {
    ...place,
    line,
    goTo: (index) => move(index, null),
    roll: () => move(place.index + 1, performance.now()),
    follow: (replay) => attempt(follow(replay)),
  };
}
