import type { ScriptOverview } from '../../shared/api/script.ts';
import { sumTallies, type Tally } from '../../shared/script/status.ts';

export interface Branch {
  key: string;
  /** Empty for the whole script. */
  path: string[];
  tally: Tally;
  below: Branch[];
}

export interface TreeRow extends Branch {
  /** Undefined for a row that cannot be folded. */
  expanded: boolean | undefined;
}

export function keyOf(path: readonly string[]): string {
  return JSON.stringify(path);
}

export function treeOf(scenes: ScriptOverview['scenes'], path: string[] = []): Branch {
  const groups = Map.groupBy(scenes, (scene) => scene.path[path.length]);
  return {
    key: keyOf(path),
    path,
    tally: sumTallies(scenes.map(({ tally }) => tally)),
    below: [...groups].flatMap(([label, members]) =>
      label === undefined ? [] : treeOf(members, [...path, label]),
    ),
  };
}

/** The rows that are in sight when the branches in `open` are expanded. */
export function visibleRows(branch: Branch, open: ReadonlySet<string>): TreeRow[] {
  const folds = branch.path.length > 0 && branch.below.length > 0;
  const expanded = folds ? open.has(branch.key) : undefined;
  const shown = expanded === false ? [] : branch.below;
  return [{ ...branch, expanded }, ...shown.flatMap((each) => visibleRows(each, open))];
}
