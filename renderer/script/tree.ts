import type { ScriptOverview } from '../../shared/api/script.ts';
import { sumTallies, type Tally } from '../../shared/script/status.ts';

export interface TreeRow {
  key: string;
  /** Empty for the whole script. */
  path: string[];
  tally: Tally;
  /** Undefined for a leaf. */
  expanded: boolean | undefined;
}

type Scenes = ScriptOverview['scenes'];

export function keyOf(path: readonly string[]): string {
  return JSON.stringify(path);
}

function rowsBelow(parent: string[], scenes: Scenes, open: ReadonlySet<string>): TreeRow[] {
  const groups = Map.groupBy(scenes, ({ path }) => path[parent.length]);
  return [...groups].flatMap(([label, members]) => {
    if (label === undefined) return [];
    const path = [...parent, label];
    const key = keyOf(path);
    const isLeaf = members.every((scene) => scene.path.length === path.length);
    const expanded = isLeaf ? undefined : open.has(key);
    const row = { key, path, expanded, tally: sumTallies(members.map(({ tally }) => tally)) };
    return expanded ? [row, ...rowsBelow(path, members, open)] : [row];
  });
}

/** The rows of the script tree that are in sight when the nodes in `open` are expanded. */
export function visibleRows(scenes: Scenes, open: ReadonlySet<string>): TreeRow[] {
  const tally = sumTallies(scenes.map((scene) => scene.tally));
  return [{ key: keyOf([]), path: [], tally, expanded: undefined }, ...rowsBelow([], scenes, open)];
}
