import { join } from 'node:path';
import { BrowserWindow, dialog, screen } from 'electron';
import { APP_ROOT } from '../app-paths.ts';

/** Every dialog is asynchronous: a blocking one would also stop the core from writing a take. */
async function confirmClose(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'A take is not saved yet.',
    detail: 'Go back and finish it, or close now and risk losing it.',
    buttons: ['Go Back', 'Close Anyway'],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  if (response === 1) window.destroy();
}

async function offerReload(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window stopped working.',
    detail: 'Every saved take is still in the project.',
    buttons: ['Reload', 'Close'],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  if (response === 1) window.destroy();
  else if (!window.isDestroyed()) window.webContents.reload();
}

/** The window stays hidden until its page has drawn. */
export function createWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    width: Math.min(1440, room.width),
    height: Math.min(900, room.height),
    minWidth: Math.min(960, room.width),
    minHeight: Math.min(600, room.height),
    show: false,
    backgroundColor: '#111113',
    icon: join(APP_ROOT, 'resources', 'icon.png'),
    webPreferences: {
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // A take must go on while the game or the script covers this window.
      backgroundThrottling: false,
      // The spell checker downloads dictionaries, and the studio works offline.
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  // Electron shows nothing for `beforeunload`: it just refuses to close.
  window.webContents.on('will-prevent-unload', () => void confirmClose(window));
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit' && !window.isDestroyed()) void offerReload(window);
  });
  return window;
}
