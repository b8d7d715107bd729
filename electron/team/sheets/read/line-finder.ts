import { takeFileName } from '../../../../shared/script/take-file-name.ts';
import { fold } from '../../../../shared/text/fold.ts';
import type { StoredLine } from '../../../script/list-lines.ts';
import { unguarded } from '../cell-text.ts';

export interface LineFinder {
  byId(cell: string): StoredLine | undefined;
  byFileName(cell: string): StoredLine | undefined;
}

/** Built on first use. A key that two lines have finds neither. */
function indexBy(
  lines: StoredLine[],
  keyOf: (id: string) => string,
): (key: string) => StoredLine | undefined {
  let index: Map<string, StoredLine[]> | undefined;
  return (key) => {
    index ??= Map.groupBy(lines, ({ id }) => keyOf(id));
    const found = index.get(key);
    return found?.length === 1 ? found[0] : undefined;
  };
}

export function lineFinder(lines: StoredLine[]): LineFinder {
  const exactly = indexBy(lines, (id) => id);
  const loosely = indexBy(lines, (id) => fold(id).trim());
  const named = indexBy(lines, takeFileName);
  return {
    byId(cell) {
      const id = unguarded(cell).replace(/^'?#|^'|^="(.*)"$/, '$1');
      return exactly(id) ?? loosely(fold(id).trim());
    },
    byFileName: (cell) => named(cell.toLowerCase().replace(/\.\w{2,4}$/, '')),
  };
}
