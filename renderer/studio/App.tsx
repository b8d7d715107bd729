import { useEffect, useLayoutEffect, type JSX } from 'react';
import { CORE_GONE } from '../api/client.ts';
import { useCore } from '../api/events.ts';
import { useCall } from '../api/queries.ts';
import { BackupsDialog } from '../backups/BackupsDialog.tsx';
import { PackDialogs } from '../cast/PackDialogs.tsx';
import { KeysDialog } from '../keys/KeysDialog.tsx';
import { useKeys } from '../keys/use-keys.ts';
import { UnsavedTakes } from '../record/UnsavedTakes.tsx';
import { NewProjectDialog } from '../start/NewProjectDialog.tsx';
import { StartScreen } from '../start/StartScreen.tsx';
import { usePendingChoice } from '../ui/choose-files.ts';
import { FileChooser } from '../ui/FileChooser.tsx';
import { Notice } from '../ui/Notice.tsx';
import { ToastStack } from '../ui/ToastStack.tsx';
import { PreferencesDialog } from './PreferencesDialog.tsx';
import { ProjectScreen } from './ProjectScreen.tsx';
import { TopBar } from './TopBar.tsx';
import { StudioContext, useStudio } from './use-studio.ts';
import { closeDialog, openDialog, useView } from './view.ts';
import './App.css';

function Studio(): JSX.Element {
  const { project, preferences } = useStudio();
  const dialog = useView((view) => view.dialog);
  const choice = usePendingChoice((state) => state.choice);
  const connected = useCore((core) => core.connected);
  const title = project ? `${project.details.name} – Cuebooth` : 'Cuebooth';
  useKeys({ keys: () => openDialog('keys') });
  useEffect(() => {
    document.title = title;
  }, [title]);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = preferences.theme;
  }, [preferences.theme]);

  return (
    <div className="app">
      <TopBar />
      {!connected && <Notice tone="error">{CORE_GONE} Every saved take is safe.</Notice>}
      <ToastStack />
      <BackupsDialog />
      <UnsavedTakes />
      {project ? <ProjectScreen key={project.folder} /> : <StartScreen />}
      {dialog === 'keys' && <KeysDialog onClose={closeDialog} />}
      {dialog === 'preferences' && <PreferencesDialog onClose={closeDialog} />}
      {dialog === 'new-project' && <NewProjectDialog onClose={closeDialog} />}
      <PackDialogs />
      {choice && <FileChooser choice={choice} />}
    </div>
  );
}

export function App(): JSX.Element | null {
  const { data: state, error } = useCall('studio.state', {});
  if (!state) return error && <Notice tone="error">{error.message}</Notice>;
  return (
    <StudioContext value={state}>
      <Studio />
    </StudioContext>
  );
}
