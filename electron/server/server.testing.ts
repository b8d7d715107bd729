import { request } from 'node:http';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../files/scratch.testing.ts';
import { Settings } from '../settings/settings.ts';
import { startStudio } from './start.ts';

/** A running studio, and a client that has been let in. */
export async function testServer(project?: string) {
  const awake: boolean[] = [];
  const host = { showFolder: async () => {}, keepAwake: (on: boolean) => void awake.push(on) };
  const settings = new Settings(scratchFolder());
  const running = await startStudio({ host, port: 0, project, settings });
  onTestFinished(() => running.close());

  // Not fetch, which will not send a Host header of the test's choosing.
  const send = (path: string, { body, ...options }: Record<string, unknown> = {}) =>
    new Promise<{ status?: number; headers; body: Buffer }>((resolve, reject) => {
      request(running.origin, { path, ...options }, async (response) => {
        const body = Buffer.concat(await response.toArray());
        resolve({ status: response.statusCode, headers: response.headers, body });
      })
        .on('error', reject)
        .end(body);
    });
  const welcome = await send(running.url.slice(running.origin.length));
  const cookie = welcome.headers['set-cookie'][0].split(';')[0];
  const api = (method: string, path: string, body?: unknown) =>
    send(`/api/${path}`, { method, body, headers: { cookie } });
  const call = async (name: string, input = {}) => {
    const { status, body } = await api('POST', `calls/${name}`, JSON.stringify(input));
    const answer = JSON.parse(body.toString());
    if (status !== 200) throw new Error(`${status} ${answer.message}`);
    return answer;
  };
  return { ...running, send, welcome, cookie, api, call, awake };
}
