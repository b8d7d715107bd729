import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/** Answers as SMAPI's web API does, for the mods and update keys that `versions` names. */
export const knowing =
  (versions) =>
  (response, { mods }) =>
    response.end(
      JSON.stringify(
        mods.map(({ id, updateKeys }) => {
          const version = versions[id] ?? versions[updateKeys[0]];
          const errors = version || updateKeys.length === 0 ? [] : ['No such page.'];
          return { id, errors, metadata: { id: [], ...(version && { main: { version } }) } };
        }),
      ),
    );

/** A stand-in for the service on the loopback address. `url` goes in CUEBOOTH_SMAPI_URL. */
export async function smapiStandIn(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await json(request);
    requests.push({ method: request.method, body });
    answer(response, body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/mods`,
    requests,
    close: () => new Promise((closed) => server.close(closed).closeAllConnections()),
  };
}
