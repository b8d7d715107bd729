import { SKIP_COST } from './evidence.ts';
import { ANY_UNIT } from './voice-model.ts';

export interface Alignment {
  evidence: number;
  /** For each frame, its unit and that unit's evidence. */
  units: Uint16Array;
  fits: Float32Array;
}

/** The best way to lay one line over a run of bursts. Null if they are too short to hold it. */
export function align(
  line: Uint16Array,
  tables: Float32Array[],
  unitCount: number,
): Alignment | null {
  const rows = tables.flatMap((table) =>
    Array.from({ length: table.length / unitCount }, (_, frame) =>
      table.subarray(frame * unitCount, (frame + 1) * unitCount),
    ),
  );
  const { length } = line;
  // The two places before the line's first unit spare the loop a test.
  const scores = new Float32Array(length + 2).fill(-Infinity);
  const steps = new Uint8Array(rows.length * length);
  scores[1] = 0;
  for (const [frame, row] of rows.entries()) {
    for (let at = length - 1; at >= 0; at--) {
      const stay = scores[at + 2] ?? 0;
      const next = scores[at + 1] ?? 0;
      const skip = (scores[at] ?? 0) - SKIP_COST;
      const best = Math.max(stay, next, skip);
      steps[frame * length + at] = best === stay ? 0 : best === next ? 1 : 2;
      scores[at + 2] = best + (row[line[at] ?? ANY_UNIT] ?? 0);
    }
    scores[1] = -Infinity;
  }
  const evidence = scores[length + 1] ?? -Infinity;
  if (evidence === -Infinity || length === 0) return null;
  const [units, fits] = [new Uint16Array(rows.length), new Float32Array(rows.length)];
  for (let frame = rows.length - 1, at = length - 1; frame >= 0; frame--) {
    const unit = line[at] ?? ANY_UNIT;
    units[frame] = unit;
    fits[frame] = rows[frame]?.[unit] ?? 0;
    at -= steps[frame * length + at] ?? 0;
  }
  return { evidence, units, fits };
}
