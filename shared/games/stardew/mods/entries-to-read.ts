import { assetPath, foldEntry, holdsSpeech, nameAsset, type Asset } from '../content/asset.ts';
import type { Footprint } from '../import-items.ts';
import type { Entry, Place, Sources } from '../speech.ts';
import { placesIn, placesOf } from './footprints.ts';
import type { PlacedPack } from './read-packs.ts';

const nameOf = ({ asset, key }: Place): string => foldEntry(asset.path, key);

/** A pack's entries that can be speech, and not its items, maps or mail. */
export function spokenPlaces(pack: PlacedPack, { routes }: Sources): ReturnType<typeof placesOf> {
  return placesOf(pack).filter(
    ({ asset, key }) => holdsSpeech(asset) || routes(asset.path, key).length > 0,
  );
}

/** The entries of the chosen assets and packs, and the game's own that those packs bear on. */
export function entriesToRead(
  assets: Asset[],
  packs: PlacedPack[],
  known: ReadonlyMap<string, Footprint>,
  sources: Sources,
): Entry[] {
  const { library, parentsOf } = sources;
  const absent = [...known].filter(([id]) => !packs.some((pack) => pack.id === id));
  const replacedEarlier = new Set(
    placesIn(...absent.map(([, { replaced }]) => replaced)).map(nameOf),
  );
  const written = packs.flatMap((pack) => spokenPlaces(pack, sources));
  const parents = written
    .flatMap(({ asset, key }) =>
      asset.kind === 'events' ? parentsOf({ location: asset.name, key }) : [],
    )
    .map(({ location, key }) => ({
      asset: nameAsset(assetPath({ kind: 'events', name: location })),
      key,
    }));
  // What an updated pack no longer writes is the game's again.
  const released = packs.flatMap(({ id }) =>
    placesIn(known.get(id)?.replaced, known.get(id)?.edited),
  );
  const own = assets.flatMap((asset) => [...asset.table.keys()].map((key) => ({ asset, key })));

  const places = new Map<string, Place>();
  const isWritten = new Set(written.map(nameOf));
  for (const place of [...own, ...written, ...parents, ...released]) {
    const name = nameOf(place);
    if (!places.has(name) && (isWritten.has(name) || !replacedEarlier.has(name)))
      places.set(name, place);
  }
  return [...places.values()]
    .map(({ asset, key }) => ({ asset, key, wordings: library.wordings(asset.path, key) }))
    .filter(({ wordings }) => wordings.length > 0);
}
