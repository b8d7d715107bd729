import { create } from 'zustand';
import type { LineFilter } from '../../shared/api/script.ts';
import { call } from '../api/client.ts';
import { useView } from '../studio/view.ts';
import { openingLine } from './opening-line.ts';
import { fetchRow } from './use-line-pages.ts';

interface Selection {
  /** The row that the arrow keys move from. */
  cursor: number;
  /** The row at which a run of selected lines starts. */
  anchor: number;
  /** The cursor was put there for the user, who has yet to see what is around it. */
  placed: boolean;
  /** Empty while only the current line is selected. */
  several: ReadonlySet<string>;
}

export const useSelection = create<Selection>(() => ({
  cursor: 0,
  anchor: 0,
  placed: false,
  several: new Set(),
}));

/** Rows are fetched, so a slow answer must not undo a later key press. */
let latestMove = 0;

export async function selectRow(
  filter: LineFilter,
  index: number,
  how: 'only' | 'run' | 'toggle' | 'placed',
): Promise<void> {
  const move = ++latestMove;
  const { anchor, several } = useSelection.getState();
  useSelection.setState({
    cursor: index,
    anchor: how === 'run' ? anchor : index,
    placed: how === 'placed',
  });
  const run = { filter, offset: Math.min(anchor, index), limit: Math.abs(anchor - index) + 1 };
  const ids = new Set(how === 'run' ? await call('lines.ids', run) : []);
  const row = await fetchRow(filter, index);
  if (move !== latestMove) return;
  const { line } = useView.getState();
  if (how === 'toggle' && row) {
    for (const id of several.size > 0 ? several : [line ?? row.id]) ids.add(id);
    if (!ids.delete(row.id)) ids.add(row.id);
  }
  useSelection.setState({ several: ids.size > 1 ? ids : new Set() });
  useView.setState({ line: ids.size === 1 ? ([...ids][0] ?? null) : (row?.id ?? null) });
}

export async function selectAll(filter: LineFilter, total: number): Promise<void> {
  const ids = await call('lines.ids', { filter, offset: 0, limit: total });
  useSelection.setState({ several: new Set(ids.length > 1 ? ids : []) });
}

/** Stays on the current line if the filter has it, and otherwise starts from the top. */
export async function selectForFilter(filter: LineFilter): Promise<void> {
  const move = ++latestMove;
  const { line } = useView.getState();
  const index =
    line === null
      ? (await openingLine(filter)).index
      : await call('lines.indexOf', { filter, id: line });
  if (move === latestMove) await selectRow(filter, index ?? 0, 'placed');
}
