import FFT from 'fft.js';

const FRAME_SECONDS = 0.024;

/** Takes sound apart into half-overlapping frames, which add up to the same sound again. */
export class Spectra {
  readonly size: number;
  readonly hop: number;
  /** Of each bin of the frame that was last read. */
  readonly power: Float64Array;
  readonly #fft: FFT;
  readonly #window: Float64Array;
  readonly #frame: Float64Array;
  readonly #spectrum: Float64Array;
  readonly #scratch: Float64Array;

  constructor(sampleRate: number) {
    const size = 2 ** Math.round(Math.log2(FRAME_SECONDS * sampleRate));
    this.size = size;
    this.hop = size / 2;
    this.power = new Float64Array(size / 2 + 1);
    this.#fft = new FFT(size);
    this.#window = Float64Array.from({ length: size }, (_, i) => Math.sin((Math.PI * i) / size));
    this.#frame = new Float64Array(size);
    this.#spectrum = new Float64Array(2 * size);
    this.#scratch = new Float64Array(2 * size);
  }

  /** The frame may reach past either end of the sound. */
  read(samples: Float32Array, start: number): void {
    const { size, power } = this;
    const [frame, spectrum, window] = [this.#frame.fill(0), this.#spectrum, this.#window];
    for (let i = Math.max(0, -start), end = Math.min(size, samples.length - start); i < end; i++) {
      frame[i] = (samples[start + i] ?? 0) * (window[i] ?? 0);
    }
    this.#fft.realTransform(spectrum, frame);
    for (let bin = 0; bin < power.length; bin++) {
      const real = spectrum[2 * bin] ?? 0;
      const imaginary = spectrum[2 * bin + 1] ?? 0;
      power[bin] = real * real + imaginary * imaginary;
    }
  }

  /** Adds the frame that was last read to `samples`, with a gain for each bin. */
  add(samples: Float32Array, start: number, gains: Float64Array): void {
    const { size, hop } = this;
    const [frame, spectrum, window] = [this.#frame, this.#spectrum, this.#window];
    // By way of the Hartley transform, which is its own inverse and needs only the quick real FFT.
    for (let bin = 0; bin <= hop; bin++) {
      const gain = (gains[bin] ?? 0) / size;
      const real = spectrum[2 * bin] ?? 0;
      const imaginary = spectrum[2 * bin + 1] ?? 0;
      frame[bin] = gain * (real - imaginary);
      frame[(size - bin) % size] = gain * (real + imaginary);
    }
    const back = this.#scratch;
    this.#fft.realTransform(back, frame);
    for (let i = Math.max(0, -start), end = Math.min(size, samples.length - start); i < end; i++) {
      const value =
        i <= hop
          ? (back[2 * i] ?? 0) - (back[2 * i + 1] ?? 0)
          : (back[2 * (size - i)] ?? 0) + (back[2 * (size - i) + 1] ?? 0);
      samples[start + i] = (samples[start + i] ?? 0) + value * (window[i] ?? 0);
    }
  }
}
