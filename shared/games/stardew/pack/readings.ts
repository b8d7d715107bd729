import type { Clip, ModLine } from '../../mod-plan.ts';
import {
  commonCycle,
  genders,
  situationsOf,
  type Gender,
  type Situation,
  type StardewAddress,
} from '../address.ts';

export type PackLine = ModLine<StardewAddress>;
export type RecordedLine = PackLine & { clip: Clip };

/** The list that Vox Box gets for one key while the conditions hold. */
export interface Reading {
  key: string;
  /** By index, with null for a gap. It never ends in a gap. */
  lines: (RecordedLine | null)[];
  gender: Gender | null;
  week: { part: number; of: number } | null;
}

export interface KeyReadings {
  readings: Reading[];
  heard: Set<PackLine>;
  /** Recorded lines that stay silent in some situation in which they are shown. */
  silenced: Set<PackLine>;
}

export const isRecorded = (line: PackLine): line is RecordedLine => line.clip !== null;

function listFor(
  lines: PackLine[],
  { gender, week }: Situation,
  result: KeyReadings,
): Reading['lines'] {
  const shown = lines.flatMap((line) =>
    line.address.appearances
      .filter(
        (appearance) =>
          appearance.gender === gender && appearance.week === week % line.address.cycle,
      )
      .map(({ alone }) => ({ line, alone })),
  );
  const list: Reading['lines'] = [];
  for (const [index, slot] of Map.groupBy(shown, ({ line }) => line.address.index)) {
    const recorded = slot.map(({ line }) => line).filter(isRecorded);
    const [first] = recorded;
    if (!first) continue;
    const certain = slot.every(({ line, alone }) => alone && line.text === first.text);
    if (certain) list[index] = first;
    for (const line of recorded) {
      (certain && line.clip.id === first.clip.id ? result.heard : result.silenced).add(line);
    }
  }
  return Array.from(list, (line: RecordedLine | null | undefined) => line ?? null);
}

/** The lists for all the lines under one key, with no more conditions than they need. */
export function readingsOf(key: string, lines: PackLine[]): KeyReadings {
  const result: KeyReadings = { readings: [], heard: new Set(), silenced: new Set() };
  const cycle = commonCycle(lines.map(({ address }) => address.cycle));
  const cases = situationsOf(cycle).map((situation) => {
    const list = listFor(lines, situation, result);
    return { ...situation, list, sound: JSON.stringify(list.map((line) => line?.clip.id)) };
  });
  const dependsOn = (varied: keyof Situation, fixed: keyof Situation): boolean =>
    cases.some((a) =>
      cases.some((b) => a[fixed] === b[fixed] && a[varied] !== b[varied] && a.sound !== b.sound),
    );
  const byGender = dependsOn('gender', 'week');
  const byWeek = dependsOn('week', 'gender');
  result.readings = cases
    .filter(
      ({ gender, week, list }) =>
        list.length > 0 && (byGender || gender === genders[0]) && (byWeek || week === 0),
    )
    .map(({ gender, week, list }) => ({
      key,
      lines: list,
      gender: byGender ? gender : null,
      week: byWeek ? { part: week, of: cycle } : null,
    }));
  return result;
}
