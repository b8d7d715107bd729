import type { Reference } from './reference.ts';
import { ANY_UNIT, likelihoods, QUIET_UNIT, type VoiceModel } from './voice-model.ts';

/** What a reading pays to pass over a unit. */
export const SKIP_COST = 5;
/** No unit lies further behind a frame's best, so that a click cannot sink a line. */
const WORST = 6;
/** Any unit may wait through silence, at this cost per frame. */
const WAIT_COST = 0.5;
/** What free speech pays for each phone, since unlike a line it may choose any. */
const CHOICE_COST = 5;
/** Per frame, so that a stand-in never swallows the chatter beside its line. */
const ANY_COST = 0.15;

/** The log-likelihood of the unit that explains a frame best. */
export function bestFitIn(row: Float32Array): number {
  let top = row[QUIET_UNIT] ?? 0;
  for (let unit = ANY_UNIT + 1; unit < row.length; unit++) top = Math.max(top, row[unit] ?? 0);
  return top;
}

/**
 * A row for each frame, with how much better each unit explains it than free speech does, which
 * is the best run of any phones. The sum along a line's units is the evidence for that line.
 */
export function evidenceOf(
  model: VoiceModel,
  values: Float32Array,
  { phones, unitCount }: Reference,
  allowance: number,
): Float32Array {
  const table = likelihoods(model, values);
  const free = new Float32Array(unitCount);
  let ended = 0;
  for (let from = 0; from < table.length; from += unitCount) {
    const row = table.subarray(from, from + unitCount);
    const top = bestFitIn(row);
    const least = Math.max(top - WORST, (row[QUIET_UNIT] ?? 0) - WAIT_COST);
    const entry = ended - CHOICE_COST;
    let best = -Infinity;
    ended = -Infinity;
    for (const units of phones) {
      let before = entry;
      let score = 0;
      for (const unit of units) {
        const stayed = free[unit] ?? 0;
        row[unit] = Math.max(least, row[unit] ?? 0);
        free[unit] = score = Math.max(before, stayed) + (row[unit] ?? 0);
        best = Math.max(best, score);
        before = stayed;
      }
      ended = Math.max(ended, score);
    }
    ended -= best;
    for (let unit = 0; unit < unitCount; unit++) {
      free[unit] = (free[unit] ?? 0) - best;
      row[unit] = (row[unit] ?? 0) - best + allowance;
    }
    row[ANY_UNIT] = -ANY_COST;
  }
  return table;
}
