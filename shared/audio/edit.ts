import { z } from 'zod';

const seconds = z.number().min(0).max(3600);
export const span = z
  .object({ start: seconds, end: seconds })
  .refine(({ start, end }) => start < end);
export type Span = z.infer<typeof span>;

/** Decibels above or below the project's loudness target. */
export const levelOffset = z.number().min(-24).max(12);

/** What is done to a take on its way out. Times are seconds in the stored audio, which never changes. */
export const edit = z.object({
  keep: span,
  /** Parts left out of `keep`. */
  cuts: z.array(span).max(100),
  gain: levelOffset,
  /** Lengths, in the edited sound. */
  fadeIn: seconds,
  fadeOut: seconds,
});
export type Edit = z.infer<typeof edit>;

export function trimmedTo(keep: Span): Edit {
  return { keep, cuts: [], gain: 0, fadeIn: 0, fadeOut: 0 };
}

/** The parts that are heard, in order. Cuts may overlap, and may reach outside `keep`. */
export function keptSpans({ keep, cuts }: Edit): Span[] {
  const spans: Span[] = [];
  let start = keep.start;
  for (const cut of cuts.toSorted((a, b) => a.start - b.start)) {
    spans.push({ start, end: Math.min(cut.start, keep.end) });
    start = Math.max(start, cut.end);
  }
  return [...spans, { start, end: keep.end }].filter(({ start, end }) => start < end);
}

export function editedDuration(edited: Edit): number {
  return keptSpans(edited).reduce((sum, { start, end }) => sum + end - start, 0);
}
