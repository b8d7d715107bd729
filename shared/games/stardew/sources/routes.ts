import { shortHash } from '../../../text/short-hash.ts';
import {
  assetPath,
  foldEntry,
  nameAsset,
  partsOfKey,
  translationKey,
  villagerIn,
} from '../content/asset.ts';
import type { Library } from '../content/library.ts';
import type { Entry, Sources, Speech } from '../speech.ts';
import { entrySpeeches, sceneAt } from './entry-speeches.ts';

/** Who says an entry at the end of a route, and the key exactly as their schedule spells it. */
interface RouteLine {
  owner: string | null;
  spelling: string;
}

export type RouteLines = (asset: string, key: string) => RouteLine[];

const ANIMATIONS = 'Data/animationDescriptions';
/** The game tries the key with the state of the friendship added. */
const STATUS = /_(?:Friendly|Dating|Engaged|Married|Divorced)$/;

function textsOf(asset: string, library: Library): [key: string, text: string][] {
  return [...(library.table(asset)?.keys() ?? [])].flatMap((key) =>
    library.wordings(asset, key).map(({ text }): [string, string] => [key, text]),
  );
}

export function findRouteLines(library: Library): RouteLines {
  const lines = new Map<string, RouteLine[]>();
  const add = (owner: string | null, spelling: string): void => {
    const parts = partsOfKey(spelling);
    if (!parts) return;
    const [name, line] = [foldEntry(...parts), { owner, spelling }];
    if (!lines.get(name)?.push(line)) lines.set(name, [line]);
  };

  const performers = new Map<string, string>();
  for (const written of library.namesOf('schedule')) {
    const { name, path } = nameAsset(assetPath({ kind: 'schedule', name: written }));
    for (const [, text] of textsOf(path, library)) {
      for (const [, spelling = ''] of text.matchAll(/"([^"]*)"/g)) add(name, spelling);
      for (const word of text.split(/[\s/]+/)) performers.set(word, name);
    }
  }
  for (const [key, text] of textsOf(ANIMATIONS, library)) {
    add(performers.get(key) ?? villagerIn(key), text.split('/')[3] ?? '');
  }

  return (asset, key) => {
    const status = STATUS.exec(key)?.[0] ?? '';
    const plain = lines.get(foldEntry(asset, key.replace(STATUS, ''))) ?? [];
    return (
      lines.get(foldEntry(asset, key)) ??
      plain.map((line) => ({ ...line, spelling: line.spelling + status }))
    );
  };
}

/** What a character says at the end of a route or during its animation. Empty for any other entry. */
export function routeSpeeches(entry: Entry, { library, routes }: Sources): Speech[] {
  const { asset, key } = entry;
  const usual = translationKey(asset.path, key);
  const used = routes(asset.path, key);
  if (used.length === 0) {
    const own = asset.kind === 'scheduleText';
    if (!own && asset.path !== 'Strings/animationDescriptions') return [];
    const owner = own ? asset.name : villagerIn(key);
    const unused =
      library.table(own ? assetPath({ kind: 'schedule', name: asset.name }) : ANIMATIONS) !== null;
    const hints = unused ? ['No schedule that was read uses it'] : [];
    const scene = sceneAt(4, 'Schedules', owner ?? 'Others');
    return entrySpeeches(entry, { owner, scene, hints, optional: unused }, library);
  }
  const bySpelling = Map.groupBy(used, ({ spelling }) => spelling);
  return [...bySpelling].flatMap(([spelling, lines]) => {
    const owners = [...new Set(lines.flatMap(({ owner }) => owner ?? []))];
    const owner =
      (owners.length === 1 ? owners[0] : owners.find((name) => name === asset.name)) ?? null;
    const suffix = spelling === usual || bySpelling.size === 1 ? '' : `@${shortHash(spelling)}`;
    const telling = {
      id: `${asset.path}:${key}${suffix}`,
      key: spelling,
      owner,
      scene: sceneAt(4, 'Schedules', owner ?? 'Others'),
      hints: owners.length > 1 ? [`One recording plays for ${owners.join(' and ')}`] : [],
    };
    return entrySpeeches(entry, telling, library);
  });
}
