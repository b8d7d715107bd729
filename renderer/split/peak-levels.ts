import { waveScale } from '../editor/wave-scale.ts';

/** The share of moments that fit the height, so that one bang does not flatten all the speech. */
const FITTING = 0.995;
/** A column is read from a level that has at least this many peaks in it, to be near exact. */
const PEAKS_PER_COLUMN = 4;

function withHalves(peaks: Float32Array): Float32Array[] {
  if (peaks.length <= 1) return [peaks];
  const halved = new Float32Array(Math.ceil(peaks.length / 2)).map((_, i) =>
    Math.max(peaks[2 * i] ?? 0, peaks[2 * i + 1] ?? 0),
  );
  return [peaks, ...withHalves(halved)];
}

/** The peaks as shares of the drawing's height, then half as many, and so on. */
export function peakLevels(peaks: Float32Array): Float32Array[] {
  const loud = peaks.toSorted()[Math.floor(peaks.length * FITTING)] ?? 0;
  const scale = waveScale(loud);
  return withHalves(peaks.map((peak) => Math.min(1, peak * scale)));
}

/**
 * One height for each of `width` columns between two places, which are counted in the finest peaks.
 * Columns are counted from the start of the recording, so that panning moves the shape unchanged.
 */
export function peakColumns(
  levels: Float32Array[],
  from: number,
  to: number,
  width: number,
): Float32Array {
  // Single precision drops the noise that panning leaves in the difference.
  const finest = Math.fround((to - from) / width);
  const wanted = Math.floor(Math.log2(finest / PEAKS_PER_COLUMN));
  const level = Math.max(0, Math.min(levels.length - 1, wanted));
  const [peaks = [], step] = [levels[level], finest / 2 ** level];
  const first = Math.round(from / finest);
  return new Float32Array(width).map((_, column) => {
    const place = (first + column) * step;
    const index = Math.floor(place);
    let peak = peaks[index] ?? 0;
    if (step < 1) return peak + ((peaks[index + 1] ?? peak) - peak) * (place - index);
    for (let next = index + 1; next < Math.floor(place + step); next++) {
      peak = Math.max(peak, peaks[next] ?? 0);
    }
    return peak;
  });
}
