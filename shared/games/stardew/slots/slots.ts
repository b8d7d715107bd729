import type { ScriptLine } from '../../../script/line.ts';
import type { Layer, Situation, StardewAddress } from '../address.ts';
import type { Conditions } from '../content-packs/content-pack.ts';

type Line = Pick<ScriptLine<StardewAddress>, 'text' | 'address'>;

/** The lines that the game may show under one key while a layer is the highest that holds. */
export interface Stage<Shown> extends Layer {
  lines: Shown[];
}

export interface Slot<Shown> {
  index: number;
  lines: Shown[];
  /** Whether only one text can be in it. */
  certain: boolean;
}

const GAME_LAYER: Layer = { rank: 0, when: {}, decidable: true };
/** Tokens that have one value at a time. */
const SINGLE_VALUE =
  /^(?:Season|Day|DayOfWeek|Year|Weather|PlayerGender|Spouse|(?:Hearts|Relationship):.*)$/i;

function implies(narrow: Conditions, wide: Conditions): boolean {
  return Object.entries(wide).every(([token, value]) => narrow[token] === value);
}

function excludes(one: Conditions, other: Conditions): boolean {
  const valuesOf = (list: string): string[] =>
    list
      .toLowerCase()
      .trim()
      .split(/\s*,\s*/);
  return Object.entries(one).some(([token, value]) => {
    const rival = other[token];
    if (rival === undefined || `${value}${rival}`.includes('{{')) return false;
    if (!SINGLE_VALUE.test(token) && !/^(?:true|false)$/i.test(value)) return false;
    return !valuesOf(value).some((each) => valuesOf(rival).includes(each));
  });
}

/** The stages of the lines under one key, lowest first, without those that a higher one always hides. */
export function stagesOf<Shown extends Line>(lines: Shown[]): Stage<Shown>[] {
  const layers = [...Map.groupBy(lines, ({ address }) => address.layer?.rank ?? 0).values()]
    .map((own) => ({ ...(own[0]?.address.layer ?? GAME_LAYER), lines: own }))
    .sort((a, b) => a.rank - b.rank);
  return layers.flatMap((layer, at) => {
    if (layers.slice(at + 1).some(({ when }) => implies(layer.when, when))) return [];
    if (layer.decidable) return [layer];
    const below = layers
      .slice(0, at)
      .filter(({ when, voiceOnly }) => !voiceOnly && !excludes(when, layer.when));
    const floor = below.findLastIndex(
      ({ when, decidable }) => decidable && implies(layer.when, when),
    );
    const possible = [...below.slice(Math.max(floor, 0)), layer];
    return [{ ...layer, lines: possible.flatMap(({ lines: own }) => own) }];
  });
}

export function slotsOf<Shown extends Line>(
  lines: Shown[],
  { gender, week }: Situation,
): Slot<Shown>[] {
  const shown = lines.flatMap((line) =>
    line.address.appearances
      .filter((each) => each.gender === gender && each.week === week % line.address.cycle)
      .map(({ alone }) => ({ line, alone })),
  );
  return [...Map.groupBy(shown, ({ line }) => line.address.index)].map(([index, slot]) => ({
    index,
    lines: slot.map(({ line }) => line),
    certain: slot.every(({ line, alone }) => alone && line.text === slot[0]?.line.text),
  }));
}
