import { silence, usePlayback } from '../takes/playback.ts';
import { show } from '../ui/toasts.ts';
import type { Desk } from './desk.ts';
import {
  doubtfulFirst,
  moveEdge,
  quietestMoment,
  splitAt,
  toggleDiscarded,
  type Edge,
} from './regions.ts';

/** Seconds. */
const BETWEEN_PARTS = 5;
const CURSOR_STEP = 0.1;
const AT_EDGE = 1;

/** Plays from the cursor if there is one, so that the sound between parts can be heard too. */
export function playOrStop(desk: Desk): void {
  const { part } = desk;
  const { cursor } = desk.state.getState();
  if (usePlayback.getState().playing) silence();
  else if (cursor !== null) {
    const inside = part && cursor >= part.start && cursor < part.end;
    desk.play({ start: cursor, end: inside ? part.end : cursor + BETWEEN_PARTS });
  } else if (part) desk.play(part);
}

export function step(desk: Desk, by: 1 | -1, along: 'list' | 'time'): void {
  const { regions, selected, inTimeOrder } = desk.state.getState();
  const order = along === 'time' || inTimeOrder ? regions : doubtfulFirst(regions);
  desk.visit(order[order.findIndex(({ id }) => id === selected) + by]);
}

export function moveCursor(desk: Desk, by: 1 | -1): void {
  const from = desk.state.getState().cursor ?? desk.part?.[by > 0 ? 'start' : 'end'] ?? 0;
  const cursor = Math.max(0, Math.min(desk.review.duration, from + by * CURSOR_STEP));
  desk.state.setState({ cursor });
  const { start, end } = desk.state.getState().view;
  if (cursor < start || cursor > end) desk.look(cursor - (end - start) / 2, end - start);
}

/** Plays the second at that edge, where a cut word would be heard. */
export function setEdge(desk: Desk, edge: Edge, time: number | null): void {
  if (time === null) return;
  desk.correct((regions, id) => moveEdge(regions, id, edge, time, desk.review.duration));
  if (!desk.part) return;
  const { start, end } = desk.part;
  desk.play(
    edge === 'start'
      ? { start, end: Math.min(end, start + AT_EDGE) }
      : { start: Math.max(start, end - AT_EDGE), end },
  );
}

export function splitPart(desk: Desk): void {
  const { part, peaks, review } = desk;
  if (!part) return;
  const time = desk.state.getState().cursor ?? quietestMoment(peaks, review.peaksPerSecond, part);
  if (desk.correct((regions, id) => splitAt(regions, id, time))) desk.visit(desk.part);
  else show({ tone: 'info', message: 'Click inside the part, where it should be split.' });
}

export function discardOrRestore(desk: Desk): void {
  if (desk.part?.state === 'discarded') desk.correct(toggleDiscarded);
  else desk.settle(toggleDiscarded);
}
