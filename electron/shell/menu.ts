import { join } from 'node:path';
import { app, shell, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../shared/api/events.ts';
import { APP_ROOT } from '../app-paths.ts';

async function showLicences(): Promise<void> {
  const file = join(APP_ROOT, 'dist', 'licences', 'Licences.txt');
  const failure = await shell.openPath(file);
  if (failure) shell.showItemInFolder(file);
}

/** Single keys and Ctrl+Z belong to the page. There is no Reload: it would cut a take short. */
export function studioMenu(send: (command: MenuCommand) => void): Item[] {
  const mac = process.platform === 'darwin';
  const only = (wanted: boolean, ...items: Item[]): Item[] => (wanted ? items : []);
  return [
    ...only(mac, { role: 'appMenu' }),
    {
      label: '&File',
      submenu: [
        { label: '&New Project…', accelerator: 'CmdOrCtrl+N', click: () => send('new-project') },
        { label: '&Open Project…', accelerator: 'CmdOrCtrl+O', click: () => send('open-project') },
        { label: '&Close Project', click: () => send('close-project') },
        { type: 'separator' },
        { role: mac ? 'close' : 'quit' },
      ],
    },
    // Only macOS needs a menu for copy and paste to work. The page sees Cmd+Z before it does.
    ...only(mac, { role: 'editMenu' }),
    {
      label: '&View',
      submenu: [
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { type: 'separator' },
        { role: 'togglefullscreen' },
        ...only(!app.isPackaged, { role: 'toggleDevTools' }),
      ],
    },
    ...only(mac, { role: 'windowMenu' }),
    {
      role: 'help',
      submenu: [
        { label: '&Keyboard Shortcuts', click: () => send('show-keys') },
        { label: '&Licences', click: () => void showLicences() },
        ...only(!mac, { role: 'about' }),
      ],
    },
  ];
}
