import { mkdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { app, dialog, Menu, type BrowserWindow } from 'electron';
import { messageOf } from '../../shared/refusal.ts';
import { startStudio } from '../server/start.ts';
import type { Studio } from '../studio/studio.ts';
import { desktopHost } from './desktop-host.ts';
import { watchDownloads } from './downloads.ts';
import { guard } from './guards.ts';
import { launchPath } from './launch-path.ts';
import { studioMenu } from './menu.ts';
import { createWindow } from './window.ts';

async function openProject(studio: Studio, window: BrowserWindow, path: string): Promise<void> {
  try {
    await studio.openProject(path);
  } catch (error) {
    if (window.isDestroyed()) return;
    const message = `${basename(path)} was not opened.`;
    void dialog.showMessageBox(window, { type: 'error', message, detail: messageOf(error) });
  }
}

async function openStudio(project?: string): Promise<{ studio: Studio; window: BrowserWindow }> {
  await app.whenReady();
  const window = createWindow();
  const port = Number(app.commandLine.getSwitchValue('port')) || undefined;
  const server = await startStudio({ host: desktopHost(window), port });
  const { studio } = server;

  // Not before-quit: until the window has closed, the page may still refuse, and needs the core.
  app.once('will-quit', (event) => {
    event.preventDefault();
    server.close().then(
      () => app.exit(0),
      (error: unknown) => stop('Cuebooth did not close cleanly.', error),
    );
  });
  guard(window.webContents, server.origin);
  watchDownloads(window);
  const menu = studioMenu((command) => studio.emit({ type: 'menu', command }));
  Menu.setApplicationMenu(Menu.buildFromTemplate(menu));
  await window.loadURL(server.url).catch((error: unknown) => {
    // Loading also rejects when the user closes the window first.
    if (!window.isDestroyed()) throw error;
  });
  // After the window is up, so that a bad path leaves the user on the start screen with a reason.
  if (project) await openProject(studio, window, project);
  return { studio, window };
}

function stop(title: string, error: unknown): never {
  dialog.showErrorBox(title, messageOf(error));
  process.exit(1);
}

// Before the lock, which belongs to this folder.
if (process.env.CUEBOOTH_HOME) {
  const folder = resolve(process.env.CUEBOOTH_HOME, 'electron');
  mkdirSync(folder, { recursive: true });
  app.setPath('userData', folder);
}

const project = launchPath(process.argv, !process.defaultApp);
if (app.requestSingleInstanceLock({ project: project ?? '' })) {
  // No top-level await: Electron emits `ready` only once this module has finished.
  const opened = openStudio(project).catch((error: unknown) =>
    stop('Cuebooth could not start.', error),
  );
  const comeForward = async (path: string): Promise<void> => {
    const { studio, window } = await opened;
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (path) await openProject(studio, window, path);
  };
  app.on('second-instance', (_event, _argv, _folder, data) => {
    void comeForward((data as { project: string } | null)?.project ?? '');
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void comeForward(path);
  });
  app.on('window-all-closed', () => app.quit());
} else {
  app.quit();
}
