import FFT from 'fft.js';
import type { Pcm } from '../pcm.ts';

export const FRAMES_PER_SECOND = 64;
export const BANDS = 28;
const WINDOW_SECONDS = 0.025;
const LOWEST_HERTZ = 90;
const HIGHEST_HERTZ = 7600;
const BOTTOM_DB = -120;

/** A byte for each mel band of each frame, in half decibels: 6.5 MB for an hour. */
export type Spectrogram = Uint8Array;

const POWERS = Float64Array.from({ length: 256 }, (_, byte) => 10 ** ((BOTTOM_DB + byte / 2) / 10));

export function framesIn(spectrogram: Spectrogram): number {
  return spectrogram.length / BANDS;
}

/** Full scale is 1. */
export function powerAt(spectrogram: Spectrogram, frame: number, band: number): number {
  return POWERS[spectrogram[frame * BANDS + band] ?? 0] ?? 0;
}

const MEL_STEP = Math.log((700 + HIGHEST_HERTZ) / (700 + LOWEST_HERTZ)) / (BANDS + 1);

function hertzOf(band: number): number {
  return (700 + LOWEST_HERTZ) * Math.exp((band + 1) * MEL_STEP) - 700;
}

/** Raises every frequency by `factor`, as a shorter throat does. */
export function warped(sound: Spectrogram, factor: number): Spectrogram {
  const result = new Uint8Array(sound.length);
  for (let band = 0; band < BANDS; band++) {
    const exact = Math.log((700 + hertzOf(band) / factor) / (700 + LOWEST_HERTZ)) / MEL_STEP - 1;
    const source = Math.max(0, Math.min(BANDS - 1, exact));
    const [below, share] = [Math.floor(source), source % 1];
    for (let at = 0; at < sound.length; at += BANDS) {
      const low = sound[at + below] ?? 0;
      result[at + band] = low + ((sound[at + below + 1] ?? 0) - low) * share + 0.5;
    }
  }
  return result;
}

/** Each band is a triangle, from the middle of the band below to the middle of the band above. */
function melFilters(binHertz: number, bins: number): [number, Float64Array][] {
  const edge = (n: number): number => hertzOf(n - 1) / binHertz;
  return Array.from({ length: BANDS }, (_, band) => {
    const [low, middle, high] = [edge(band), edge(band + 1), edge(band + 2)];
    const first = Math.ceil(low);
    const length = Math.max(0, Math.min(bins, Math.ceil(high)) - first);
    const weight = (bin: number): number =>
      Math.min((bin - low) / (middle - low), (high - bin) / (high - middle));
    return [first, Float64Array.from({ length }, (_, i) => weight(first + i))];
  });
}

/** Takes sound in blocks of any length, and keeps none of it. */
export class SpectrogramWriter {
  readonly #sampleRate: number;
  readonly #fft: FFT;
  readonly #window: Float64Array;
  readonly #frame: Float64Array;
  readonly #spectrum: Float64Array;
  readonly #filters: [number, Float64Array][];
  readonly #blocks: Uint8Array[] = [];
  #frames = 0;
  /** Filled again for each block: the collector is slow to notice large arrays that are dead. */
  #room = new Float32Array();
  #rest = new Float32Array();
  #restStart = 0;

  constructor(sampleRate: number) {
    const size = 2 ** Math.round(Math.log2(WINDOW_SECONDS * sampleRate));
    const length = Math.min(size, Math.round(WINDOW_SECONDS * sampleRate));
    const gain = Math.sqrt(16 / 3 / length / size);
    this.#sampleRate = sampleRate;
    this.#fft = new FFT(size);
    this.#window = Float64Array.from(
      { length },
      (_, i) => gain * Math.sin((Math.PI * (i + 0.5)) / length) ** 2,
    );
    this.#frame = new Float64Array(size);
    this.#spectrum = new Float64Array(2 * size);
    this.#filters = melFilters(sampleRate / size, size / 2);
  }

  write(block: Float32Array): void {
    const length = this.#rest.length + block.length;
    if (this.#room.length < length) this.#room = new Float32Array(length + this.#window.length);
    const samples = this.#room.subarray(0, length);
    samples.set(this.#rest);
    samples.set(block, this.#rest.length);
    const startOf = (frame: number): number =>
      Math.round((frame * this.#sampleRate) / FRAMES_PER_SECOND) - this.#restStart;
    let count = 0;
    while (startOf(this.#frames + count) + this.#window.length <= samples.length) count++;
    const bytes = new Uint8Array(count * BANDS);
    for (let i = 0; i < count; i++) this.#read(samples, startOf(this.#frames++), bytes, i * BANDS);
    this.#blocks.push(bytes);
    const used = Math.min(samples.length, startOf(this.#frames));
    this.#rest = samples.slice(used);
    this.#restStart += used;
  }

  finish(): Spectrogram {
    const all = new Uint8Array(this.#frames * BANDS);
    let at = 0;
    for (const block of this.#blocks.splice(0)) {
      all.set(block, at);
      at += block.length;
    }
    return all;
  }

  #read(samples: Float32Array, start: number, bytes: Uint8Array, offset: number): void {
    const [window, frame, spectrum] = [this.#window, this.#frame, this.#spectrum];
    for (let i = 0; i < window.length; i++) frame[i] = (samples[start + i] ?? 0) * (window[i] ?? 0);
    this.#fft.realTransform(spectrum, frame);
    let at = offset;
    for (const [first, weights] of this.#filters) {
      let power = 0;
      for (let i = 0; i < weights.length; i++) {
        const real = spectrum[2 * (first + i)] ?? 0;
        const imaginary = spectrum[2 * (first + i) + 1] ?? 0;
        power += (weights[i] ?? 0) * (real * real + imaginary * imaginary);
      }
      bytes[at++] = Math.max(0, Math.min(255, 2 * (10 * Math.log10(power) - BOTTOM_DB) + 0.5));
    }
  }
}

export function spectrogramOf({ sampleRate, samples }: Pcm): Spectrogram {
  const writer = new SpectrogramWriter(sampleRate);
  writer.write(samples);
  return writer.finish();
}
