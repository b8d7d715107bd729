import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { messageOf, Refusal } from '../../shared/refusal.ts';
import { RENDERER_FOLDER } from '../app-paths.ts';
import { codeOf } from '../files/file-refusal.ts';
import type { Host } from '../host.ts';
import { Settings } from '../settings/settings.ts';
import { Studio } from '../studio/studio.ts';
import { apiRoutes } from './api-routes.ts';
import { ownOriginOnly, strictHeaders, tokenOnly } from './guards.ts';
import { pageRoutes } from './page-routes.ts';

/** Browsers remember the microphone permission by port, so the same one is used when it is free. */
const USUAL_PORT = 28330;

export interface RunningStudio {
  /** Carries the token. */
  url: string;
  origin: string;
  studio: Studio;
  close(): Promise<void>;
}

async function listen(port: number | undefined): Promise<Server> {
  const server = createServer().listen(port ?? USUAL_PORT, '127.0.0.1');
  try {
    await once(server, 'listening');
    return server;
  } catch (error) {
    if (port === undefined) return listen(0);
    const cause = codeOf(error) === 'EADDRINUSE' ? 'another program has it' : messageOf(error);
    throw new Refusal(`Cannot use port ${port}: ${cause}. Choose another, or leave out --port.`);
  }
}

export async function startStudio(options: {
  host: Host;
  port?: number;
  project?: string;
  settings?: Settings;
}): Promise<RunningStudio> {
  const studio = new Studio(options.host, options.settings ?? new Settings());
  if (options.project !== undefined) await studio.openProject(options.project);
  const server = await listen(options.port).catch(async (error: unknown) => {
    await studio.shutDown();
    throw error;
  });
  const { port } = server.address() as AddressInfo;
  const access = { port, token: randomBytes(32).toString('hex') };
  const app = new Hono()
    .use(strictHeaders, ownOriginOnly(access), tokenOnly(access))
    .route('/api', apiRoutes(studio))
    .route('/', pageRoutes(RENDERER_FOLDER));
  const respond = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  server.on('request', (request, response) => void respond(request, response));

  const origin = `http://127.0.0.1:${port}`;
  return {
    url: `${origin}/?token=${access.token}`,
    origin,
    studio,
    async close() {
      server.close();
      server.closeAllConnections();
      await studio.shutDown();
    },
  };
}
