import { dialog, type BrowserWindow } from 'electron';

/** The page's one download is the copy of an unsaved take, and Electron reports no failure of it. */
export function watchDownloads(window: BrowserWindow): void {
  window.webContents.session.on('will-download', (_event, item) => {
    item.once('done', (_done, state) => {
      if (state !== 'interrupted' || window.isDestroyed()) return;
      const message = 'The copy was not saved.';
      const detail = `Cannot write ${item.getSavePath()}. Save a copy again, on another disk.`;
      void dialog.showMessageBox(window, { type: 'error', message, detail });
    });
  });
}
