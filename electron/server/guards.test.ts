import { expect, test } from 'vitest';
import { testServer } from './server.testing.ts';

const STATE = { method: 'POST', body: '{}' };

test('the token is exchanged for a cookie that scripts and other sites cannot use', async () => {
  const { welcome, call } = await testServer();
  expect([welcome.status, welcome.headers.location]).toEqual([302, '/']);
  expect(welcome.headers['set-cookie'][0]).toMatch(/HttpOnly; SameSite=Strict/);
  expect(await call('studio.state')).toMatchObject({ project: null });
});

test('each launch has a token of its own', async () => {
  const [one, other] = [await testServer(), await testServer()];
  expect((await other.send(one.url.slice(one.origin.length))).status).toBe(401);
});

test.each(['/', '/?token=', '/?token=guess', '/assets/index.js', '/api/events'])(
  '%s gives nothing without the token',
  async (path) => {
    const { status, headers } = await (await testServer()).send(path);
    expect([status, headers['set-cookie']]).toEqual([401, undefined]);
  },
);

test.each([
  [{ host: 'rebound.example' }],
  [{ origin: 'https://elsewhere.example' }],
  [{ origin: 'http://127.0.0.1:1' }],
  [{ origin: 'null' }],
  [{ 'sec-fetch-site': 'same-site' }],
])('a request with %j gets nothing, even with the cookie', async (foreign) => {
  const { send, cookie } = await testServer();
  const headers = { cookie, ...foreign };
  const { status, body } = await send('/api/calls/studio.state', { ...STATE, headers });
  expect([status, body.toString()]).toEqual([403, 'Forbidden']);
});

test('the content security policy allows nothing from elsewhere, and no inline script', async () => {
  const policy = (await testServer()).welcome.headers['content-security-policy'];
  expect(policy).toContain("default-src 'none'; script-src 'self';");
  expect(policy).not.toMatch(/unsafe|\*|http/);
});

test.each([
  ['POST', 'calls/lines.list', '{"filter":{},"offset":-1,"limit":1}', 400],
  ['POST', 'calls/studio.state', 'not JSON', 400],
  [
    'POST',
    'calls/project.apply',
    '{"changes":[{"kind":"line","subject":"","field":"x","value":1}]}',
    400,
  ],
  ['POST', 'calls/constructor', '{}', 404],
  ['PUT', 'recordings/..%2Fproject?offset=0', 'x', 400],
  ['POST', 'calls/script.overview', '{}', 409],
])('%s %s with %s is answered with %i', async (method, path, body, status) => {
  expect((await (await testServer()).api(method, path, body)).status).toBe(status);
});

test('the page serves no file outside its assets', async () => {
  const { send, cookie } = await testServer();
  const { status } = await send('/assets/..%2F..%2F..%2Fpackage.json', { headers: { cookie } });
  expect(status).toBe(404);
});
