import { dirname } from 'node:path';
import { dialog, powerSaveBlocker, shell, type BrowserWindow } from 'electron';
import type { Host } from '../host.ts';

/** Not openPath, which would run the path if it were a program. */
function reveal(path: string): Promise<void> {
  shell.showItemInFolder(path);
  return Promise.resolve();
}

export function desktopHost(window: BrowserWindow): Host {
  let sleepBlocker: number | undefined;
  // Left to itself, Electron starts every dialog in Downloads.
  let lastFolder: string | undefined;
  return {
    async chooseFiles({ title, kind, startIn = lastFolder }) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        // macOS shows no title on a sheet.
        message: title,
        ...(startIn && { defaultPath: startIn }),
        properties:
          kind === 'folder'
            ? ['openDirectory', 'createDirectory']
            : ['openFile', 'multiSelections'],
      });
      if (canceled || !filePaths[0]) return [];
      lastFolder = dirname(filePaths[0]);
      return filePaths;
    },
    keepAwake(recording) {
      if (recording) {
        // The actor reads from the screen, so it stays on too.
        sleepBlocker ??= powerSaveBlocker.start('prevent-display-sleep');
      } else if (sleepBlocker !== undefined) {
        powerSaveBlocker.stop(sleepBlocker);
        sleepBlocker = undefined;
      }
    },
    showFile: reveal,
    showFolder: reveal,
  };
}
