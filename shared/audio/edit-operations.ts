import { heardTime, storedTime } from './edit-time.ts';
import { edit as editSchema, editedDuration, keptSpans, type Edit, type Span } from './edit.ts';

/** Seconds that no operation goes below. */
const SHORTEST = 0.05;
const ROUNDING = 1e-9;

/** `edit` with only these parts heard, or `edit` itself if that would be no usable take. */
function keeping(edit: Edit, parts: Span[]): Edit {
  const [first, ...rest] = parts
    .filter(({ start, end }) => start < end)
    .toSorted((a, b) => a.start - b.start);
  if (!first) return edit;
  const cuts: Span[] = [];
  let { end } = first;
  for (const part of rest) {
    if (part.start > end) cuts.push({ start: end, end: part.start });
    end = Math.max(end, part.end);
  }
  const next = { ...edit, keep: { start: first.start, end }, cuts };
  const length = editedDuration(next);
  if (length + ROUNDING < Math.min(SHORTEST, editedDuration(edit))) return edit;
  if (!editSchema.safeParse(next).success) return edit;
  const squeeze = Math.min(1, length / (edit.fadeIn + edit.fadeOut));
  return { ...next, fadeIn: edit.fadeIn * squeeze, fadeOut: edit.fadeOut * squeeze };
}

/** Returns `edit` itself if too little would be left, or if it can hold no more cuts. */
export function cutOut(edit: Edit, part: Span): Edit {
  return keeping(edit, keptSpans({ ...edit, cuts: [...edit.cuts, part] }));
}

export function restore(edit: Edit, part: Span): Edit {
  return keeping(edit, [...keptSpans(edit), part]);
}

/** Stops short of leaving nothing. */
export function trimStart(edit: Edit, time: number): Edit {
  const latest = storedTime(edit, editedDuration(edit) - SHORTEST);
  const start = Math.max(0, Math.min(time, latest));
  return keeping(edit, keptSpans({ ...edit, keep: { ...edit.keep, start } }));
}

/** `duration` is the stored take's. */
export function trimEnd(edit: Edit, time: number, duration: number): Edit {
  const end = Math.min(duration, Math.max(time, storedTime(edit, SHORTEST)));
  return keeping(edit, keptSpans({ ...edit, keep: { ...edit.keep, end } }));
}

/** A fade stops where the other begins. */
export function withFade(edit: Edit, fade: 'fadeIn' | 'fadeOut', seconds: number): Edit {
  const room = editedDuration(edit) - edit[fade === 'fadeIn' ? 'fadeOut' : 'fadeIn'];
  return { ...edit, [fade]: Math.max(0, Math.min(seconds, room)) };
}

export function fadeInUntil(edit: Edit, time: number): Edit {
  return withFade(edit, 'fadeIn', heardTime(edit, time));
}

export function fadeOutFrom(edit: Edit, time: number): Edit {
  return withFade(edit, 'fadeOut', editedDuration(edit) - heardTime(edit, time));
}

/** The parts of a take of this duration that are not heard: both ends, and the cuts. */
export function leftOut(edit: Edit, duration: number): Span[] {
  return keptSpans({ ...edit, keep: { start: 0, end: duration }, cuts: keptSpans(edit) });
}
