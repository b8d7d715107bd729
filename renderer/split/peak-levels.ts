/** About one for each pixel. More cost time and show nothing. */
const MOST_DRAWN = 2000;

/** The peaks, then half as many, and so on, until all of them can be drawn at once. */
export function peakLevels(peaks: Float32Array): Float32Array[] {
  if (peaks.length <= MOST_DRAWN) return [peaks];
  const halved = new Float32Array(Math.ceil(peaks.length / 2)).map((_, i) =>
    Math.max(peaks[2 * i] ?? 0, peaks[2 * i + 1] ?? 0),
  );
  return [peaks, ...peakLevels(halved)];
}

/** What to draw between two places, which are counted in the finest peaks. */
export function peaksBetween(levels: Float32Array[], from: number, to: number): Float32Array {
  const wanted = Math.ceil(Math.log2((to - from) / MOST_DRAWN));
  const level = Math.max(0, Math.min(levels.length - 1, wanted));
  const at = (place: number): number => Math.round(place / 2 ** level);
  return levels[level]?.subarray(at(from), at(to)) ?? new Float32Array();
}
