import type { Coverage } from '../../game.ts';
import { item, type Item } from '../../items.ts';
import { nameAsset } from '../content/asset.ts';
import { replacesEarlier } from '../content/library.ts';
import { footprintType, sourcePackType, type Footprint } from '../import-items.ts';
import { originOf, packOrigin } from '../origins.ts';
import type { Place } from '../speech.ts';
import type { PlacedPack } from './read-packs.ts';

type Keys = Footprint['replaced'];

/** What is kept of a line once it has been handed over. */
export interface LineTrace {
  id: string;
  origin: string;
  rivals: string[] | undefined;
}

export function placesIn(...lists: (Keys | undefined)[]): Place[] {
  return lists.flatMap((keys) =>
    Object.entries(keys ?? {}).flatMap(([path, own]) => {
      const asset = nameAsset(path);
      return own.map((key) => ({ asset, key }));
    }),
  );
}

export function placesOf({ assets }: PlacedPack): (Place & { replaces: boolean })[] {
  return [...assets].flatMap(([path, entries]) => {
    const asset = nameAsset(path);
    return [...entries].map(([key, versions]) => ({
      asset,
      key,
      replaces: versions.some(replacesEarlier),
    }));
  });
}

function keysOf(places: Place[]): Keys {
  const byAsset = Map.groupBy(places, ({ asset }) => asset.path);
  return Object.fromEntries([...byAsset].map(([path, own]) => [path, own.map(({ key }) => key)]));
}

function covering(places: Place[], pack: string | null): Coverage[] {
  const origins = Map.groupBy(
    places.map((place) => originOf(place, pack)),
    ({ origin }) => origin,
  );
  return [...origins].map(([origin, own]) => ({ origin, entries: own.map(({ entry }) => entry) }));
}

/**
 * What an imported pack speaks for, and what later imports must know of it. `written` are its
 * entries that matter to the script, and `others` the packs of earlier imports.
 */
export function recordPack(
  pack: PlacedPack,
  written: ReturnType<typeof placesOf>,
  before: Footprint | undefined,
  others: string[],
  lines: LineTrace[],
): { coverage: Coverage[]; items: Item[] } {
  const { id, name, position } = pack;
  const replaced = written.filter(({ replaces }) => replaces);
  // A file that could not be read takes no line away.
  const damaged = pack.problems.some(({ severity }) => severity === 'error');
  const stillWritten = new Set(written.map(({ asset }) => asset.path));
  const isKept = ({ asset }: Place): boolean => damaged && !stillWritten.has(asset.path);
  const earlier = placesIn(before?.replaced, before?.edited);
  const coverage = [
    ...(damaged
      ? covering([...earlier.filter((place) => !isKept(place)), ...written], id)
      : [{ origin: packOrigin(id), entries: null }]),
    ...[null, ...others].flatMap((other) => covering(replaced, other)),
  ];

  const origin = packOrigin(id);
  const own = new Set(lines.filter((line) => line.origin === origin).map((line) => line.id));
  const rivals = lines.flatMap((line): [string, string[]][] =>
    !own.has(line.id) && line.rivals?.some((rival) => own.has(rival))
      ? [[line.id, line.rivals]]
      : [],
  );
  const footprint = {
    position,
    replaced: keysOf([...replaced, ...placesIn(before?.replaced).filter(isKept)]),
    edited: keysOf([
      ...written.filter(({ replaces }) => !replaces),
      ...placesIn(before?.edited).filter(isKept),
    ]),
    rivals: Object.fromEntries(rivals),
  };
  // The mod depends only on the packs that it can voice.
  const voiced = own.size > 0 || earlier.some(isKept);
  if (!voiced && !before && written.length === 0) return { coverage, items: [] };
  const listed = voiced || before ? [item(sourcePackType, id, voiced ? { name } : null)] : [];
  return { coverage, items: [...listed, item(footprintType, id, footprint)] };
}
