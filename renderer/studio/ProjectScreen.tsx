import { useLayoutEffect, type JSX } from 'react';
import { queryClient } from '../api/queries.ts';
import { useEditorNews } from '../editor/use-editor-news.ts';
import { ExportWorkspace } from '../export/ExportWorkspace.tsx';
import { useExport } from '../export/run-export.ts';
import { GameWorkspace } from '../games/GameWorkspace.tsx';
import { useKeys } from '../keys/use-keys.ts';
import { followTakes } from '../record/after-take.ts';
import { RecordWorkspace } from '../record/RecordWorkspace.tsx';
import { Rescue } from '../record/Rescue.tsx';
import { ImportDialog } from '../script/ImportDialog.tsx';
import { ImportReportDialog } from '../script/ImportReportDialog.tsx';
import { useImport } from '../script/run-import.ts';
import { focusSearch } from '../script/ScriptToolbar.tsx';
import { ScriptWorkspace } from '../script/ScriptWorkspace.tsx';
import { StraysDialog } from '../script/StraysDialog.tsx';
import { keepPlace } from './bookmark.ts';
import { forgetDecisions, redo, undo } from './decisions.ts';
import { useProject } from './use-studio.ts';
import { closeDialog, useView } from './view.ts';

const WORKSPACES = {
  script: ScriptWorkspace,
  booth: RecordWorkspace,
  game: GameWorkspace,
  export: ExportWorkspace,
};

function forgetProject(): void {
  forgetDecisions();
  queryClient.removeQueries({ type: 'inactive' });
  useView.setState(useView.getInitialState());
  useImport.setState(useImport.getInitialState());
  useExport.setState(useExport.getInitialState());
}

export function ProjectScreen(): JSX.Element {
  const Workspace = WORKSPACES[useView((view) => view.workspace)];
  const dialog = useView((view) => view.dialog);
  const { folder } = useProject();
  // Before any workspace's own effects, which choose a line if there is none.
  useLayoutEffect(() => {
    const stops = [keepPlace(folder), followTakes(), forgetProject];
    return () => stops.forEach((stop) => stop());
  }, [folder]);
  useEditorNews();
  useKeys({
    script: () => useView.setState({ workspace: 'script' }),
    booth: () => useView.setState({ workspace: 'booth' }),
    game: () => useView.setState({ workspace: 'game' }),
    export: () => useView.setState({ workspace: 'export' }),
    search: focusSearch,
    undo,
    redo,
  });
  return (
    <>
      <Rescue />
      <Workspace />
      {dialog === 'import' && <ImportDialog onClose={closeDialog} />}
      {dialog === 'strays' && <StraysDialog onClose={closeDialog} />}
      <ImportReportDialog />
    </>
  );
}
