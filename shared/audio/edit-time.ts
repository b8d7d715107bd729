import { keptSpans, type Edit } from './edit.ts';

/** Where a moment of the stored take falls in the edited sound. One left out falls on the join. */
export function heardTime(edit: Edit, stored: number): number {
  return keptSpans(edit).reduce(
    (sum, { start, end }) => sum + Math.max(0, Math.min(stored, end) - start),
    0,
  );
}

/** Where a moment of the edited sound lies in the stored take. A join belongs to what follows. */
export function storedTime(edit: Edit, heard: number): number {
  const spans = keptSpans(edit);
  let left = Math.max(0, heard);
  for (const { start, end } of spans) {
    if (left < end - start) return start + left;
    left -= end - start;
  }
  return spans.at(-1)?.end ?? edit.keep.end;
}
