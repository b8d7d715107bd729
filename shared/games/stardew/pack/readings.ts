import type { Clip, ModLine } from '../../mod-plan.ts';
import {
  cycleOf,
  genders,
  situationsOf,
  type Gender,
  type Situation,
  type StardewAddress,
} from '../address.ts';
import type { Conditions } from '../content-packs/content-pack.ts';
import { slotsOf, stagesOf, type Slot } from '../slots/slots.ts';

export type PackLine = ModLine<StardewAddress>;
export type RecordedLine = PackLine & { clip: Clip };

/** The list that Vox Box gets for one key while the conditions hold. */
export interface Reading {
  key: string;
  /** By index, with null for a gap. It never ends in a gap. Empty to take back an earlier reading. */
  lines: (RecordedLine | null)[];
  gender: Gender | null;
  week: { part: number; of: number } | null;
  /** The conditions of the lines' layer. */
  when: Conditions;
  /** The readings of one key must be applied in this order, lowest first. */
  order: number;
}

export interface KeyReadings {
  readings: Reading[];
  heard: Set<PackLine>;
  /** Recorded lines that stay silent in some situation in which they are shown. */
  silenced: Set<PackLine>;
}

type List = Pick<Reading, 'lines' | 'gender' | 'week'>;

export const isRecorded = (line: PackLine): line is RecordedLine => line.clip !== null;

function listOf(
  slots: Slot<PackLine>[],
  chosen: ReadonlySet<string>,
  result: KeyReadings,
): Reading['lines'] {
  const list: Reading['lines'] = [];
  for (const { index, lines, certain } of slots) {
    const recorded = lines.filter(isRecorded);
    const played = recorded.find(({ id }) => certain || chosen.has(id));
    if (played) list[index] = played;
    for (const line of recorded) {
      (line.clip.id === played?.clip.id ? result.heard : result.silenced).add(line);
    }
  }
  return Array.from(list, (line: RecordedLine | null | undefined) => line ?? null);
}

/** The lists for every gender and week, with no more conditions than they need. */
function listsOf(lines: PackLine[], chosen: ReadonlySet<string>, result: KeyReadings): List[] {
  const cycle = cycleOf(lines);
  const cases = situationsOf(cycle).map((situation) => {
    const list = listOf(slotsOf(lines, situation), chosen, result);
    return { ...situation, list, sound: JSON.stringify(list.map((line) => line?.clip.id)) };
  });
  const dependsOn = (varied: keyof Situation, fixed: keyof Situation): boolean =>
    cases.some((a) =>
      cases.some((b) => a[fixed] === b[fixed] && a[varied] !== b[varied] && a.sound !== b.sound),
    );
  const byGender = dependsOn('gender', 'week');
  const byWeek = dependsOn('week', 'gender');
  return cases
    .filter(({ gender, week }) => (byGender || gender === genders[0]) && (byWeek || week === 0))
    .map(({ gender, week, list }) => ({
      lines: list,
      gender: byGender ? gender : null,
      week: byWeek ? { part: week, of: cycle } : null,
    }));
}

/** The readings for all the lines under one key. `chosen` are the IDs that play in a shared slot. */
export function readingsOf(
  key: string,
  lines: PackLine[],
  chosen: ReadonlySet<string>,
): KeyReadings {
  const result: KeyReadings = { readings: [], heard: new Set(), silenced: new Set() };
  for (const [order, { lines: shown, when, voiceOnly }] of stagesOf(lines).entries()) {
    // With no recording of its own, a text must still stop the one below from playing over it.
    const silences = result.readings.length > 0 && !voiceOnly;
    for (const list of listsOf(shown, chosen, result)) {
      if (silences || list.lines.length > 0) result.readings.push({ key, ...list, when, order });
    }
  }
  return result;
}
