import type { Stretch } from './bursts.ts';
import { BANDS, framesIn, powerAt, type Spectrogram } from './spectrogram.ts';

/** Higher coefficients tell more of the speaker than of the words. */
const COEFFICIENTS = 13;
/** The coefficients of a frame, then their slopes. */
export const DIMENSIONS = 2 * COEFFICIENTS;
const SLOPE_FRAMES = 2;
/** What lies this far under a band's average differs from room to room, and is left out. */
const DEPTH = 10 ** -3;

const COSINES = Float64Array.from({ length: COEFFICIENTS * BANDS }, (_, i) =>
  Math.cos((Math.PI * Math.floor(i / BANDS) * ((i % BANDS) + 0.5)) / BANDS),
);

export interface Speech {
  sound: Spectrogram;
  stretches: Stretch[];
}

/** A root keeps a few shouts from outweighing everything else. */
function averagePowers({ sound, stretches }: Speech): Float64Array {
  const count = stretches.reduce((sum, { from, to }) => sum + to - from, 0);
  return new Float64Array(BANDS).map((_, band) => {
    let sum = 0;
    for (const { from, to } of stretches) {
      for (let frame = from; frame < to; frame++) sum += Math.sqrt(powerAt(sound, frame, band));
    }
    return (sum / Math.max(1, count)) ** 2 + 1e-12;
  });
}

/** The share of each band's average power under which a recording tells nothing. */
export function maskOf(speech: Speech, noise: Float64Array): Float64Array {
  const powers = averagePowers(speech);
  const empty = Math.max(...powers) * 1e-5;
  return powers.map((power, band) => DEPTH + (2 * (noise[band] ?? 0) + empty) / power);
}

/**
 * Mel cepstra with the voice's level, the microphone's colour and the spread of each dimension
 * taken out. Two voices under one mask are deaf in the same bands, and so stay comparable.
 */
export class Cepstra {
  readonly #sound: Spectrogram;
  readonly #mask: Float64Array;
  readonly #gains: Float64Array;
  readonly #means = new Float64Array(DIMENSIONS);
  readonly #scales = new Float64Array(DIMENSIONS).fill(1);

  constructor(speech: Speech, mask: Float64Array) {
    this.#sound = speech.sound;
    this.#mask = mask;
    this.#gains = averagePowers(speech).map((power) => 1 / power);
    const [sums, squares] = [new Float64Array(DIMENSIONS), new Float64Array(DIMENSIONS)];
    let count = 0;
    for (const stretch of speech.stretches) {
      const values = this.of(stretch);
      count += stretch.to - stretch.from;
      for (let i = 0; i < values.length; i++) {
        const [d, value] = [i % DIMENSIONS, values[i] ?? 0];
        sums[d] = (sums[d] ?? 0) + value;
        squares[d] = (squares[d] ?? 0) + value * value;
      }
    }
    for (let d = 0; d < DIMENSIONS && count > 0; d++) {
      const mean = (sums[d] ?? 0) / count;
      this.#means[d] = mean;
      this.#scales[d] = 1 / Math.sqrt((squares[d] ?? 0) / count - mean * mean + 1e-3);
    }
  }

  /** `DIMENSIONS` numbers for each frame. */
  of({ from, to }: Stretch): Float32Array {
    const plain = this.#plain(from - SLOPE_FRAMES, to + SLOPE_FRAMES);
    const values = new Float32Array((to - from) * DIMENSIONS);
    for (let frame = 0; frame < to - from; frame++) {
      for (let d = 0; d < DIMENSIONS; d++) {
        const at = (frame + SLOPE_FRAMES) * COEFFICIENTS + (d % COEFFICIENTS);
        let value = d < COEFFICIENTS ? (plain[at] ?? 0) : 0;
        for (let n = 1; d >= COEFFICIENTS && n <= SLOPE_FRAMES; n++) {
          value += (plain[at + n * COEFFICIENTS] ?? 0) - (plain[at - n * COEFFICIENTS] ?? 0);
        }
        values[frame * DIMENSIONS + d] = (value - (this.#means[d] ?? 0)) * (this.#scales[d] ?? 0);
      }
    }
    return values;
  }

  #plain(from: number, to: number): Float32Array {
    const plain = new Float32Array((to - from) * COEFFICIENTS);
    const logs = new Float64Array(BANDS);
    const last = framesIn(this.#sound) - 1;
    for (let frame = from, at = 0; frame < to; frame++) {
      for (let band = 0; band < BANDS; band++) {
        const power = powerAt(this.#sound, Math.max(0, Math.min(last, frame)), band);
        logs[band] = Math.log(power * (this.#gains[band] ?? 0) + (this.#mask[band] ?? 0));
      }
      for (let c = 0; c < COEFFICIENTS; c++) {
        let sum = 0;
        for (let band = 0; band < BANDS; band++) {
          sum += (logs[band] ?? 0) * (COSINES[c * BANDS + band] ?? 0);
        }
        plain[at++] = sum;
      }
    }
    return plain;
  }
}
