import type { MenuCommand } from '../../shared/api/events.ts';
import { call } from '../api/client.ts';
import { openOrRescue } from '../backups/open-project.ts';
import { chooseFolder } from '../ui/choose-files.ts';
import { attempt } from '../ui/toasts.ts';
import { openDialog } from './view.ts';

async function browseForProject(): Promise<void> {
  const { projectsFolder } = await call('studio.state', {});
  const folder = await chooseFolder('Open a project', projectsFolder);
  if (folder !== undefined) await openOrRescue(folder);
}

const ACTIONS: Record<MenuCommand, () => void> = {
  'new-project': () => openDialog('new-project'),
  'show-keys': () => openDialog('keys'),
  'open-project': () => void attempt(browseForProject()),
  'close-project': () => void attempt(call('project.close', {})),
};

/** The native menu and the buttons that mirror it both end here. */
export function onMenu(command: MenuCommand): void {
  ACTIONS[command]();
}
