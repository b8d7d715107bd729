import { expect, onTestFinished, test, vi } from 'vitest';
import { checkOnline } from './check-online.ts';
import { knowing, smapiStandIn } from './smapi.testing.ts';

const details = { name: 'Pip Voiced', author: 'Ann', version: '1.1', description: '' };

async function check(answer, { items = [], timeLimit = undefined } = {}) {
  const service = await smapiStandIn(answer);
  vi.stubEnv('CUEBOOTH_SMAPI_URL', service.url);
  onTestFinished(service.close);
  const findings = await checkOnline(details, items, timeLimit);
  return { ...service, said: findings.map(({ tone, message }) => `${tone}: ${message}`) };
}

test('one request tells the versions of the dependencies and where each key leads', async () => {
  const keys = ['Nexus:1', 'Nexus:2', 'ModDrop:3', 'not a key'];
  const items = [
    { type: 'source-pack', key: 'Bo.Pip', value: { name: 'Pip' } },
    {
      type: 'dependency',
      key: 'ichortower.VoxBox',
      value: { minimumVersion: '0.8', required: true },
    },
    { type: 'update-keys', key: 'pack', value: { keys } },
  ];
  const versions = {
    'Pathoschild.ContentPatcher': '2.10',
    'ichortower.VoxBox': '0.8.0-beta',
    'Nexus:1': '1.0.0',
    'ModDrop:3': '4.0.0',
  };
  const { said, requests } = await check(knowing(versions), { items });
  expect(said).toEqual([
    'done: Content Patcher is at 2.10.',
    expect.stringMatching(/^warning: Vox Box is at 0.8.0-beta, but the pack asks for 0.8 /),
    expect.stringMatching(/^info: smapi.io knows no version of Pip/),
    'done: Nexus:1 leads to version 1.0.0.',
    'warning: Nexus:2 does not lead to a published mod. No such page.',
    expect.stringMatching(/^warning: ModDrop:3 leads to version 4.0.0, which is newer/),
  ]);
  expect(requests).toMatchObject([
    { method: 'POST', body: { apiVersion: '4.0.0', includeExtendedMetadata: true } },
  ]);
  expect(requests[0].body.mods.slice(2, 4)).toEqual([
    { id: 'Bo.Pip', updateKeys: [] },
    { id: 'FAKE.Nexus.1', updateKeys: ['Nexus:1'], installedVersion: '1.1.0' },
  ]);
});

test.each([
  ['an error', (response) => response.writeHead(503).end('[]')],
  ['a web page', (response) => response.end('<html>Sign in</html>')],
  ['other JSON', (response) => response.end('[{ "id": 5 }]')],
  ['too long', (response) => response.end(`[${' '.repeat(2 ** 20)}]`)],
  ['a redirect', (response) => response.writeHead(307, { Location: '/again' }).end()],
])('an answer that is %s is not used', async (_, answer) => {
  const { said, requests } = await check(answer);
  expect(said).toEqual([expect.stringMatching(/^info: smapi.io gave no answer that Cuebooth/)]);
  expect(requests).toHaveLength(1);
});

test.each([
  ['hangs up', (response) => response.destroy(), undefined],
  ['never finishes', (response) => response.write('['), 50],
])('a service that %s gives a calm message', async (_, answer, timeLimit) => {
  expect((await check(answer, { timeLimit })).said).toEqual([
    'info: smapi.io could not be reached. If you are offline, try again later. You can export without this check.',
  ]);
});
