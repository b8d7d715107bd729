import type { ScriptLine } from '../../../script/line.ts';
import { unlessRefused } from '../../unless-refused.ts';
import { cycleOf, situationsOf, type Situation, type StardewAddress } from '../address.ts';
import type { Conditions } from '../content-packs/content-pack.ts';
import { evaluateQuery } from '../content-packs/query.ts';
import { isAmong, overlap } from '../content-packs/token-syntax.ts';
import { slotsOf, stagesOf } from '../slots/slots.ts';
import type { ListVersion } from './pack-readings.ts';

export type Line = ScriptLine<StardewAddress>;

/** A sound of the pack, and the lines that the game could be showing while it plays. */
export interface Match {
  sound: string;
  lines: Line[];
  /** It plays only by chance, or with a setting that is not the usual one. */
  spare: boolean;
}

const tokenOf = (written: string): string => written.replace(/\s/g, '').toLowerCase();
const valuesOf = (list: string): string[] => list.split(',').map((value) => value.trim());

/** Null for a condition that is not about the player's gender or the week. */
function holdsIn(token: string, value: string, { gender, week }: Situation): boolean | null {
  const [isGender, asked] = /^playergender(?:\|contains=(.*))?$/.exec(tokenOf(token)) ?? [];
  if (isGender) {
    const answer = asked === undefined ? gender : String(isAmong(gender, valuesOf(asked)));
    return isAmong(answer, valuesOf(value));
  }
  const query = /^Query:(.*)/is
    .exec(token)?.[1]
    ?.replace(/\{\{\s*DaysPlayed\s*\}\}(?=\s*%)/gi, String(7 * week + 1));
  if (query === undefined || query.includes('{{')) return null;
  return unlessRefused(() => isAmong(evaluateQuery(query), valuesOf(value)));
}

/**
 * How unlike the conditions of a list are to those of a text; Infinity if the list is for another.
 * Either may leave a mod unmentioned, because it requires that mod.
 */
function distance(list: Conditions, text: Conditions): number {
  const missing = (from: Conditions, other: Conditions): string[] =>
    Object.entries(from).flatMap(([token, value]) => {
      const isShared = Object.entries(other).some(
        ([name, values]) =>
          tokenOf(name) === tokenOf(token) && overlap(valuesOf(value), valuesOf(values)),
      );
      const isSituation = holdsIn(token, value, { gender: 'male', week: 0 }) !== null;
      return isShared || (isSituation && from === list) ? [] : token;
    });
  const unlike = [...missing(list, text), ...missing(text, list)];
  return unlike.every((token) => /^HasMod/i.test(token)) ? unlike.length : Infinity;
}

/** Matches the lists of one key to its lines. A sound that has no match fits none of them. */
export function matchLists(versions: ListVersion[], lines: Line[]): Match[] {
  const stages = stagesOf(lines);
  const nearest = versions.map(({ when }) =>
    Math.min(...stages.map((stage) => distance(when, stage.when))),
  );
  return stages.flatMap((stage) => {
    const own = versions.filter(
      ({ when }, at) => nearest[at] !== Infinity && distance(when, stage.when) === nearest[at],
    );
    const matches = new Map<string, Match>();
    const cycle = cycleOf(stage.lines);
    for (const situation of situationsOf(cycle)) {
      const holding = own.filter(({ when }) =>
        Object.entries(when).every(([token, value]) => holdsIn(token, value, situation) ?? true),
      );
      const played = holding.findLast(({ decidable }) => decidable);
      for (const version of holding.filter((each) => each === played || !each.decidable)) {
        for (const { index, lines: shown } of slotsOf(stage.lines, situation)) {
          const sound = version.sounds[index];
          if (!sound) continue;
          const spare = version !== played;
          const id = JSON.stringify([index, sound, spare]);
          const known = matches.get(id)?.lines ?? [];
          matches.set(id, { sound, spare, lines: [...new Set([...known, ...shown])] });
        }
      }
    }
    return [...matches.values()];
  });
}
