import { align, type Alignment } from './align.ts';
import type { Candidate } from './best-path.ts';
import type { Burst, Hearing, Stretch } from './bursts.ts';
import { Cepstra, DIMENSIONS, maskOf } from './cepstra.ts';
import { bestFitIn, evidenceOf } from './evidence.ts';
import { tallyOf, type Reference } from './reference.ts';
import type { Spectrogram } from './spectrogram.ts';
import { ANY_UNIT, likelihoods, Tally, voiceModel, type VoiceModel } from './voice-model.ts';

/** From a large man to a child, against the synthesiser's man. */
const WARPS = [0.92, 1, 1.09, 1.19, 1.3];
const WARP_BURSTS = 24;
/** Bursts are sampled by their first two seconds. */
const GLIMPSE = 128;
const DECOY_BURSTS = 30;
/** A take must fit better than this share of what a wrong line falls short by. */
const TOLERANCE = 0.42;
const PHONE_FRAMES = 5.5;
const FOLDS = 5;

/** Evenly spread. */
function someOf<Item>(items: Item[], count: number): Item[] {
  const stride = Math.ceil(items.length / count);
  return items.filter((_, i) => i % stride === 0);
}

function glimpseOf({ from, to }: Stretch): Stretch {
  return { from, to: Math.min(to, from + GLIMPSE) };
}

/** Weighs the bursts of one recording against the script, and learns the actor's voice from them. */
export class Listener {
  readonly reference: Reference;
  /** Evidence per frame that a line is granted, because no model knows a voice perfectly. */
  allowance = 0;
  readonly #cepstra: Cepstra;
  readonly #synthetic: Tally;
  #model: VoiceModel;
  /** A burst that taught a model would confirm its own mistake, so another one judges it. */
  #judges = new Map<Burst, VoiceModel>();

  constructor(sound: Spectrogram, { bursts, noise }: Hearing, reference: Reference) {
    const speech = { sound, stretches: someOf(bursts, 600) };
    const mask = maskOf(speech, noise);
    this.reference = reference;
    this.#cepstra = new Cepstra(speech, mask);
    const heard = someOf(bursts, WARP_BURSTS).map((burst) => this.#cepstra.of(glimpseOf(burst)));
    let best = { tally: new Tally(reference.unitCount), fit: -Infinity };
    for (const warp of WARPS) {
      const tally = tallyOf(reference, mask, warp);
      const fit = this.#fitOf(voiceModel(tally), heard);
      if (fit > best.fit) best = { tally, fit };
    }
    this.#synthetic = best.tally;
    this.#model = voiceModel(best.tally);
    this.#calibrate(bursts);
  }

  evidence(burst: Burst): Float32Array {
    const model = this.#judges.get(burst) ?? this.#model;
    return evidenceOf(model, this.#cepstra.of(burst), this.reference, this.allowance);
  }

  alignEach(bursts: Burst[], lines: Uint16Array[]): (Alignment | null)[] {
    const tables = bursts.map((burst) => this.evidence(burst));
    return lines.map((line) => align(line, tables, this.reference.unitCount));
  }

  align(bursts: Burst[], line: number): Alignment | null {
    return this.alignEach(bursts, this.reference.lines.slice(line, line + 1))[0] ?? null;
  }

  /** Replaces what was learnt before. */
  learn(bursts: Burst[], takes: Candidate[]): void {
    const folds = Array.from({ length: FOLDS }, () => new Tally(this.reference.unitCount));
    const lines = [...new Set(takes.map(({ line }) => line))];
    const foldOf = new Map<Burst, number>();
    for (const { first, last, line } of takes) {
      const own = bursts.slice(first, last + 1);
      const units = this.align(own, line)?.units ?? [];
      const fold = lines.indexOf(line) % FOLDS;
      let frame = 0;
      for (const burst of own) {
        foldOf.set(burst, fold);
        const values = this.#cepstra.of(burst);
        for (let at = 0; at < values.length; at += DIMENSIONS) {
          const unit = units[frame++] ?? ANY_UNIT;
          if (unit !== ANY_UNIT)
            folds[fold]?.addWithSpread(unit, values.subarray(at, at + DIMENSIONS));
        }
      }
    }
    const judges = folds.map((_, fold) => voiceModel(this.#synthetic, folds.toSpliced(fold, 1)));
    this.#model = voiceModel(this.#synthetic, folds);
    this.#judges = new Map(
      [...foldOf].map(([burst, fold]) => [burst, judges[fold] ?? this.#model]),
    );
    this.#calibrate(bursts);
  }

  /** How far a wrong line falls behind depends on the voice and the room, so it is measured. */
  #calibrate(bursts: Burst[]): void {
    const { reference } = this;
    const { lines, phones, unitCount } = reference;
    const some = someOf(bursts, DECOY_BURSTS);
    const phoneStarting = new Map(phones.map((units) => [units[0], units]));
    // The script's own phones, backwards, so that no decoy is what was said.
    const pool = someOf(lines, 100)
      .flatMap((line) => [...line].flatMap((unit) => (phoneStarting.has(unit) ? unit : [])))
      .reverse();
    let [evidence, frames, next] = [0, 0, 0];
    for (const burst of some) {
      const values = this.#cepstra.of(glimpseOf(burst));
      const table = evidenceOf(this.#judges.get(burst) ?? this.#model, values, reference, 0);
      for (let n = 0; n < (2 * DECOY_BURSTS) / some.length; n++) {
        const length = Math.ceil(values.length / DIMENSIONS / PHONE_FRAMES);
        const decoy = Array.from(
          { length },
          () => phoneStarting.get(pool[next++ % pool.length]) ?? [],
        );
        const alignment = align(Uint16Array.from(decoy.flat()), [table], unitCount);
        evidence += alignment?.evidence ?? 0;
        frames += alignment?.fits.length ?? 0;
      }
    }
    this.allowance = (TOLERANCE * -evidence) / Math.max(1, frames);
  }

  #fitOf(model: VoiceModel, heard: Float32Array[]): number {
    const { unitCount } = this.reference;
    let fit = 0;
    for (const values of heard) {
      const table = likelihoods(model, values);
      for (let row = 0; row < table.length; row += unitCount) {
        fit += bestFitIn(table.subarray(row, row + unitCount));
      }
    }
    return fit;
  }
}
