import { useLayoutEffect, type JSX } from 'react';
import { queryClient } from '../api/queries.ts';
import { MyRetakes } from '../cast/MyRetakes.tsx';
import { useEditorNews } from '../editor/use-editor-news.ts';
import { useExport } from '../export/run-export.ts';
import { useKeys } from '../keys/use-keys.ts';
import { followTakes } from '../record/after-take.ts';
import { StillRecording } from '../record/HandsFree.tsx';
import { Rescue } from '../record/Rescue.tsx';
import { ImportDialog } from '../script/ImportDialog.tsx';
import { ImportReportDialog } from '../script/ImportReportDialog.tsx';
import { useImport } from '../script/run-import.ts';
import { focusSearch } from '../script/ScriptToolbar.tsx';
import { StraysDialog } from '../script/StraysDialog.tsx';
import { SplitDialog } from '../split/SplitDialog.tsx';
import { SplitScreen } from '../split/SplitScreen.tsx';
import { WaitingSplits } from '../split/WaitingSplits.tsx';
import { keepPlace } from './bookmark.ts';
import { forgetDecisions, redo, undo } from './decisions.ts';
import { useProject } from './use-studio.ts';
import { closeDialog, useView } from './view.ts';
import { workspacesOf } from './workspaces.ts';

function forgetProject(): void {
  forgetDecisions();
  queryClient.removeQueries({ type: 'inactive' });
  useView.setState(useView.getInitialState());
  useImport.setState(useImport.getInitialState());
  useExport.setState(useExport.getInitialState());
}

export function ProjectScreen(): JSX.Element {
  const project = useProject();
  const tabs = workspacesOf(project);
  const workspace = useView((view) => view.workspace);
  const { Screen } = tabs.find(({ id }) => id === workspace) ?? tabs[0];
  const dialog = useView((view) => view.dialog);
  const split = useView((view) => view.split);
  const { folder } = project;
  // Before any workspace's own effects, which choose a line if there is none.
  useLayoutEffect(() => {
    const stops = [keepPlace(folder), followTakes(), forgetProject];
    return () => stops.forEach((stop) => stop());
  }, [folder]);
  useEditorNews();
  useKeys({
    ...Object.fromEntries(tabs.map(({ id }) => [id, () => useView.setState({ workspace: id })])),
    search: focusSearch,
    undo,
    redo,
  });
  return (
    <>
      <Rescue />
      {(workspace !== 'booth' || split !== null) && <StillRecording />}
      {split === null && <WaitingSplits />}
      {project.actor !== null && <MyRetakes />}
      {split === null ? <Screen /> : <SplitScreen key={split} id={split} />}
      {dialog === 'split' && <SplitDialog onClose={closeDialog} />}
      {dialog === 'import' && <ImportDialog onClose={closeDialog} />}
      {dialog === 'strays' && <StraysDialog onClose={closeDialog} />}
      <ImportReportDialog />
    </>
  );
}
