import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { APP_ROOT } from '../app-paths.ts';
import { scratchFolder } from '../files/scratch.testing.ts';
import { openInElectron } from './electron-door.ts';

const hasRuntime = existsSync(join(APP_ROOT, 'node_modules/electron/path.txt'));

test.runIf(process.platform === 'linux')('a machine with no display gets a reason', async () => {
  vi.stubEnv('DISPLAY', '');
  vi.stubEnv('WAYLAND_DISPLAY', '');
  expect(await openInElectron({})).toEqual({ opened: false, reason: 'there is no display' });
});

test.skipIf(hasRuntime)('a refused download gets a reason', async () => {
  const asked: string[] = [];
  const mirror = createServer((request, response) => {
    asked.push(request.url!);
    response.writeHead(404).end();
  });
  await new Promise<void>((listening) => mirror.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void mirror.close());
  vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${(mirror.address() as AddressInfo).port}/`);
  vi.stubEnv('electron_config_cache', scratchFolder());
  vi.stubEnv('DISPLAY', ':0');

  expect(await openInElectron({})).toEqual({
    opened: false,
    reason: "Electron's runtime could not be downloaded",
  });
  expect(asked).toEqual([expect.stringMatching(/\/electron-v45\..*\.zip$/)]);
});
