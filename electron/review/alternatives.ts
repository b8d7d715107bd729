import type { Ff9Address } from '../../shared/games/ff9/address.ts';
import type { StardewAddress } from '../../shared/games/stardew/address.ts';
import type { ScriptLine } from '../../shared/script/line.ts';

function ff9Moment({ address, order, hints }: ScriptLine): unknown[] | null {
  const place = address as Ff9Address;
  if (place.kind === 'battle') return null;
  // A bark's hints describe the rules that play it.
  if (place.kind === 'bark') return hints;
  // A variant has the order of the page that it stands in for.
  return place.option === null ? [place.message, order] : [place.message, place.page, 'choice'];
}

function stardewMoment({ address, origin, entry }: ScriptLine): unknown[] | null {
  const { key, index } = address as StardewAddress;
  return key === null ? null : [origin, entry, key, index];
}

const MOMENTS: Record<string, typeof ff9Moment | undefined> = {
  ff9: ff9Moment,
  stardew: stardewMoment,
};

/** Equal for the lines of a scene of which a player meets only one. */
export function momentOf(game: string, line: ScriptLine): string {
  return JSON.stringify(MOMENTS[game]?.(line) ?? line.id);
}
