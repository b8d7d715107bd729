import { create } from 'zustand';
import type { LineFilter } from '../../shared/api/script.ts';

export type Workspace = 'script' | 'booth' | 'review' | 'cast' | 'game' | 'export';

interface View {
  workspace: Workspace;
  filter: LineFilter;
  /** The current line, which every workspace shares. */
  line: string | null;
  /** The page of the Cast or Game workspace. */
  tool: string | null;
  /** The long recording whose split is shown in place of the workspace. */
  split: string | null;
  dialog:
    | 'keys'
    | 'preferences'
    | 'new-project'
    | 'import'
    | 'strays'
    | 'booth-setup'
    | 'mic-check'
    | 'split'
    | null;
}

/** Where the user is in the open project. */
export const useView = create<View>(() => ({
  workspace: 'script',
  filter: {},
  line: null,
  tool: null,
  split: null,
  dialog: null,
}));

useView.subscribe((now, before) => {
  if (now.workspace !== before.workspace && now.split !== null) useView.setState({ split: null });
});

export function narrow(changes: LineFilter): void {
  useView.setState(({ filter }) => ({ filter: { ...filter, ...changes } }));
}

export function openDialog(dialog: View['dialog']): void {
  useView.setState({ dialog });
}

export function closeDialog(): void {
  openDialog(null);
}

/** Opens one line in the booth, whatever the filters were. */
export function recordLine(line: string): void {
  useView.setState({ workspace: 'booth', filter: {}, line });
}

/** Shows one line in the script, whatever the filters were. */
export function revealLine(line: string): void {
  useView.setState({ workspace: 'script', filter: {}, line });
}
