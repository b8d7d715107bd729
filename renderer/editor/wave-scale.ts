/** -46 dBFS. Anything fainter stays small, so that an empty room does not look like speech. */
const FAINTEST_PEAK = 0.005;
const HEADROOM = 0.9;

/** What to multiply a waveform by, so that `peak` nearly fills its drawing. */
export function waveScale(peak: number): number {
  return HEADROOM / Math.max(peak, FAINTEST_PEAK);
}
