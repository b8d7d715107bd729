import { DIMENSIONS } from './cepstra.ts';

export const QUIET_UNIT = 0;
/** Fits any speech, about as well as chatter does. */
export const ANY_UNIT = 1;

/** The synthetic voice counts for this many frames of each unit, and of the spread around them. */
const UNIT_PRIOR = 8;
const SPREAD_PRIOR = 400;
/** Another voice shares only this much of what sets the synthesiser's sounds apart. */
const LIKENESS = 0.7;
/** The variance expected of an unknown voice. It rises with each coefficient, as detail differs more. */
const SPREAD = 0.5;
const SPREAD_RISE = 0.08;

/** Sums over frames whose units are known. */
export class Tally {
  readonly counts: Float64Array;
  readonly sums: Float64Array;
  readonly products = new Float64Array(DIMENSIONS * DIMENSIONS);

  constructor(unitCount: number) {
    this.counts = new Float64Array(unitCount);
    this.sums = new Float64Array(unitCount * DIMENSIONS);
  }

  add(unit: number, frame: Float32Array): void {
    const { counts, sums } = this;
    counts[unit] = (counts[unit] ?? 0) + 1;
    for (let d = 0, at = unit * DIMENSIONS; d < DIMENSIONS; d++, at++) {
      sums[at] = (sums[at] ?? 0) + (frame[d] ?? 0);
    }
  }

  /** Only the actor's spread is of use: a synthesiser says a sound the same way every time. */
  addWithSpread(unit: number, frame: Float32Array): void {
    const { products } = this;
    this.add(unit, frame);
    for (let d = 0, at = 0; d < DIMENSIONS; d++) {
      const value = frame[d] ?? 0;
      for (let e = 0; e < DIMENSIONS; e++, at++) {
        products[at] = (products[at] ?? 0) + value * (frame[e] ?? 0);
      }
    }
  }
}

/** A unit's log-likelihood, but for a term that all units share, is `weights · frame + bias`. */
export interface VoiceModel {
  weights: Float32Array;
  biases: Float32Array;
}

/** In place, by Gauss-Jordan elimination. A covariance matrix needs no pivoting. */
function invert(matrix: Float64Array): void {
  const rows = Array.from({ length: DIMENSIONS }, (_, d) =>
    matrix.subarray(d * DIMENSIONS, (d + 1) * DIMENSIONS),
  );
  for (const [d, pivot] of rows.entries()) {
    const scale = 1 / (pivot[d] ?? 1);
    pivot[d] = 1;
    pivot.set(pivot.map((value) => value * scale));
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[d] ?? 0;
      row[d] = 0;
      row.set(row.map((value, e) => value - factor * (pivot[e] ?? 0)));
    }
  }
}

function total(arrays: Float64Array[], at: number): number {
  return arrays.reduce((sum, array) => sum + (array[at] ?? 0), 0);
}

/** One Gaussian per unit, all of one shape. It moves from the synthetic voice to the actor's. */
export function voiceModel(synthetic: Tally, actor: Tally[] = []): VoiceModel {
  const counts = synthetic.counts.map((_, unit) =>
    total(
      actor.map((t) => t.counts),
      unit,
    ),
  );
  const sums = synthetic.sums.map((_, at) =>
    total(
      actor.map((t) => t.sums),
      at,
    ),
  );
  const means = sums.map((sum, at) => {
    const unit = Math.floor(at / DIMENSIONS);
    const prior = (LIKENESS * (synthetic.sums[at] ?? 0)) / ((synthetic.counts[unit] ?? 0) + 1);
    return (sum + UNIT_PRIOR * prior) / ((counts[unit] ?? 0) + UNIT_PRIOR);
  });

  const frames = counts.reduce((sum, count) => sum + count);
  const precision = synthetic.products.map((_, at) => {
    const [d, e] = [Math.floor(at / DIMENSIONS), at % DIMENSIONS];
    let scatter = total(
      actor.map((t) => t.products),
      at,
    );
    for (let unit = 0, row = 0; unit < counts.length; unit++, row += DIMENSIONS) {
      const [meanD, meanE] = [means[row + d] ?? 0, means[row + e] ?? 0];
      scatter += (counts[unit] ?? 0) * meanD * meanE;
      scatter -= meanD * (sums[row + e] ?? 0) + meanE * (sums[row + d] ?? 0);
    }
    const prior = d === e ? SPREAD + SPREAD_RISE * (d % (DIMENSIONS / 2)) : 0;
    return (scatter + SPREAD_PRIOR * prior) / (frames + SPREAD_PRIOR);
  });
  invert(precision);

  const weights = new Float32Array(means.length);
  const biases = new Float32Array(counts.length);
  for (let at = 0; at < means.length; at++) {
    const [unit, d] = [Math.floor(at / DIMENSIONS), at % DIMENSIONS];
    let weight = 0;
    for (let e = 0; e < DIMENSIONS; e++) {
      weight += (precision[d * DIMENSIONS + e] ?? 0) * (means[at - d + e] ?? 0);
    }
    weights[at] = weight;
    biases[unit] = (biases[unit] ?? 0) - (weight * (means[at] ?? 0)) / 2;
  }
  return { weights, biases };
}

/** A row for each frame, with a log-likelihood for each unit. */
export function likelihoods({ weights, biases }: VoiceModel, values: Float32Array): Float32Array {
  const table = new Float32Array((values.length / DIMENSIONS) * biases.length);
  const { length } = biases;
  // Two frames at a time, which halves the reading of weights.
  for (let from = 0, row = 0; from < values.length; from += 2 * DIMENSIONS, row += 2 * length) {
    const second = from + DIMENSIONS < values.length ? from + DIMENSIONS : from;
    for (let unit = 0, w = 0; unit < length; unit++) {
      let sum = biases[unit] ?? 0;
      let secondSum = sum;
      for (let d = 0; d < DIMENSIONS; d++) {
        const weight = weights[w++] ?? 0;
        sum += weight * (values[from + d] ?? 0);
        secondSum += weight * (values[second + d] ?? 0);
      }
      table[row + unit] = sum;
      if (second > from) table[row + length + unit] = secondSum;
    }
  }
  return table;
}
