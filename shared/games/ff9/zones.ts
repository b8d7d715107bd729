import type { Scene } from '../../script/line.ts';

/** Places in the order that the story first reaches them, each with its zones. */
const PLACES: readonly (readonly [name: string, ...zones: number[]])[] = [
  ['Prima Vista', 2],
  ['Alexandria', 33, 90, 91, 946],
  ['Alexandria Castle', 3, 289, 88, 754],
  ['Prima Vista wreck', 40],
  ['Evil Forest', 4],
  ['Ice Cavern', 8],
  ['Mist gates', 23],
  ['Dali', 47, 50, 53],
  ['Cargo Ship', 63],
  ['Lindblum Castle', 22, 525, 943],
  ['Lindblum', 276, 485, 595],
  ['Qu’s Marsh', 71],
  ['Chocobo places', 945],
  ['Gizamaluke’s Grotto', 51],
  ['South Gate', 74],
  ['Burmecia', 77],
  ['Treno', 70, 741, 223],
  ['Quan’s Dwelling', 42],
  ['Gargan Roo', 359],
  ['Cleyra’s Trunk', 7],
  ['Cleyra', 44, 290],
  ['Red Rose', 18],
  ['Pinnacle Rocks', 134],
  ['Fossil Roo', 361],
  ['Conde Petie', 32],
  ['Black Mage Village', 37, 1073],
  ['Mountain Path', 31],
  ['Madain Sari', 358, 360],
  ['Iifa Tree', 738, 944],
  ['Alexander', 89],
  ['Desert Palace', 740],
  ['Oeilvert', 124],
  ['Esto Gaza', 908],
  ['Mount Gulug', 484],
  ['Hilda Garde III', 186],
  ['Daguerreo', 166],
  ['Ipsen’s Castle', 739],
  ['Shrines', 121],
  ['Terra', 30],
  ['Bran Bal', 52],
  ['Pandemonium', 344],
  ['Invincible', 189],
  ['Mognet Central', 38],
  ['Memoria', 694],
  ['Ending', 187],
  ['World map', 68],
];

const stockScenes = new Map(
  PLACES.flatMap(([name, ...zones], place) =>
    zones.map((zone, position): [number, Scene] => [
      zone,
      {
        id: String(zone),
        path: zones.length > 1 ? [name, `Zone ${zone}`] : [name],
        sortKey: `${place}-${position}`,
      },
    ]),
  ),
);

export function isStockZone(zone: number): boolean {
  return stockScenes.has(zone);
}

/** Zones that a mod adds come after the game's own. */
export function sceneOf(zone: number): Scene {
  return (
    stockScenes.get(zone) ?? {
      id: String(zone),
      path: ['Other zones', `Zone ${zone}`],
      sortKey: `${PLACES.length}-${zone}`,
    }
  );
}

/** For sorting: zones that a mod adds come last, by their number. */
export function storyPosition(zone: number): number {
  return isStockZone(zone) ? [...stockScenes.keys()].indexOf(zone) : stockScenes.size + zone;
}
