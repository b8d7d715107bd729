import type { Span } from '../edit.ts';

/** Keeps the analysis of a ten-minute take small. */
const MOST_SPANS = 40;

/** Groups spans, which are in order, across gaps up to `gap`, or wider if there would be too many. */
export function grouped<T extends Span>(spans: T[], gap: number): (Span & { parts: T[] })[] {
  const gaps = spans.slice(1).map(({ start }, i) => start - (spans[i]?.end ?? 0));
  const bridged = Math.max(gap, gaps.sort((a, b) => b - a)[MOST_SPANS - 1] ?? 0);
  const groups: (Span & { parts: T[] })[] = [];
  for (const span of spans) {
    const last = groups.at(-1);
    if (last && span.start - last.end <= bridged) {
      last.end = Math.max(last.end, span.end);
      last.parts.push(span);
    } else groups.push({ start: span.start, end: span.end, parts: [span] });
  }
  return groups;
}

/** Widened to whole milliseconds, which are short in JSON. */
export function rounded({ start, end }: Span): Span {
  return { start: Math.floor(start * 1000) / 1000, end: Math.ceil(end * 1000) / 1000 };
}

export function secondsOf(spans: Span[]): number {
  return spans.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** How many seconds of `span` lie in `within`. */
export function overlap(span: Span, within: Span[]): number {
  return within.reduce(
    (sum, { start, end }) =>
      sum + Math.max(0, Math.min(end, span.end) - Math.max(start, span.start)),
    0,
  );
}
