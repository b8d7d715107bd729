import { join } from 'node:path';
import { BrowserWindow, dialog, screen, type MessageBoxOptions } from 'electron';
import { APP_ROOT } from '../app-paths.ts';

const UNSAVED_TAKE = {
  message: 'A take is not saved yet.',
  detail: 'Go back and finish it, or close now and risk losing it.',
  buttons: ['Go Back', 'Close Anyway'],
};
const PAGE_CRASHED = {
  message: 'The window stopped working.',
  detail: 'Every saved take is still in the project.',
  buttons: ['Reload', 'Close'],
};

/** Asynchronous, because a blocking dialog would also stop the core from writing a take. */
async function offerToClose(window: BrowserWindow, question: MessageBoxOptions): Promise<void> {
  const safeDefault = { type: 'warning', defaultId: 0, cancelId: 0, noLink: true } as const;
  const { response } = await dialog.showMessageBox(window, { ...safeDefault, ...question });
  if (response === 1) window.destroy();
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
  window.webContents.on('will-prevent-unload', () => void offerToClose(window, UNSAVED_TAKE));
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    void offerToClose(window, PAGE_CRASHED).then(() => {
      if (!window.isDestroyed()) window.webContents.reload();
    });
  });
  return window;
}
