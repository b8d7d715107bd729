import type { ScriptLine } from '../../../script/line.ts';
import { cycleOf, situationsOf, type StardewAddress } from '../address.ts';
import { SHARED_SLOT_HINT } from './slot-choice.ts';
import { slotsOf, stagesOf } from './slots.ts';

type Line = ScriptLine<StardewAddress>;

export function addRivals(line: Line, rivals: readonly string[]): void {
  if (!line.address.rivals) line.hints.push(SHARED_SLOT_HINT);
  const all = new Set([...(line.address.rivals ?? []), ...rivals]);
  all.delete(line.id);
  line.address.rivals = [...all];
}

/** Marks the lines that the export leaves silent unless they are chosen. */
export function markRivals(lines: Line[]): void {
  for (const [key, own] of Map.groupBy(lines, ({ address }) => address.key)) {
    if (key === null) continue;
    for (const stage of stagesOf(own)) {
      const cycle = cycleOf(stage.lines);
      const slots = situationsOf(cycle).flatMap((situation) => slotsOf(stage.lines, situation));
      // Most slots are the same for both genders and in every week.
      const shared = new Map(
        slots
          .filter(({ certain }) => !certain)
          .map((slot) => [slot.lines.map(({ id }) => id).join(), slot]),
      );
      for (const slot of shared.values()) {
        const ids = slot.lines.map(({ id }) => id);
        for (const line of slot.lines) addRivals(line, ids);
      }
    }
  }
}
