import { align, type Alignment } from './align.ts';
import type { Candidate } from './best-path.ts';
import type { Burst, Hearing } from './bursts.ts';
import { Cepstra, DIMENSIONS, maskOf } from './cepstra.ts';
import { evidenceOf } from './evidence.ts';
import { tallyOf, type Reference } from './reference.ts';
import type { Spectrogram } from './spectrogram.ts';
import {
  ANY_UNIT,
  likelihoods,
  QUIET_UNIT,
  Tally,
  voiceModel,
  type VoiceModel,
} from './voice-model.ts';

/** From a large man to a child, against the synthesiser's man. */
const WARPS = [0.92, 1, 1.09, 1.19, 1.3];
const WARP_BURSTS = 40;
const FOLDS = 5;

/** Evenly spread. */
function someOf<Item>(items: Item[], count: number): Item[] {
  const stride = Math.ceil(items.length / count);
  return items.filter((_, i) => i % stride === 0);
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
    const heard = someOf(bursts, WARP_BURSTS).map((burst) => this.#cepstra.of(burst));
    let best = { tally: new Tally(reference.unitCount), fit: -Infinity };
    for (const warp of WARPS) {
      const tally = tallyOf(reference, mask, warp);
      const fit = this.#fitOf(voiceModel(tally), heard);
      if (fit > best.fit) best = { tally, fit };
    }
    this.#synthetic = best.tally;
    this.#model = voiceModel(best.tally);
  }

  evidence(burst: Burst): Float32Array {
    const model = this.#judges.get(burst) ?? this.#model;
    return evidenceOf(model, this.#cepstra.of(burst), this.reference, this.allowance);
  }

  align(bursts: Burst[], line: number): Alignment | null {
    const { lines, unitCount } = this.reference;
    const tables = bursts.map((burst) => this.evidence(burst));
    return align(lines[line] ?? new Uint16Array(), tables, unitCount);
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
          if (unit !== ANY_UNIT) folds[fold]?.add(unit, values.subarray(at, at + DIMENSIONS));
        }
      }
    }
    const judges = folds.map((_, fold) => voiceModel(this.#synthetic, folds.toSpliced(fold, 1)));
    this.#model = voiceModel(this.#synthetic, folds);
    this.#judges = new Map(
      [...foldOf].map(([burst, fold]) => [burst, judges[fold] ?? this.#model]),
    );
  }

  #fitOf(model: VoiceModel, heard: Float32Array[]): number {
    const { unitCount } = this.reference;
    let fit = 0;
    for (const values of heard) {
      const table = likelihoods(model, values);
      for (let row = 0; row < table.length; row += unitCount) {
        let top = table[row + QUIET_UNIT] ?? 0;
        for (let unit = ANY_UNIT + 1; unit < unitCount; unit++)
          top = Math.max(top, table[row + unit] ?? 0);
        fit += top;
      }
    }
    return fit;
  }
}
